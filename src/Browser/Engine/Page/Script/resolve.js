// Follows a chain through this document.
import { keep } from './builtins.js';
import { matchesCss } from './dom.js';
import { nodeById } from './nodes.js';
import { findRow } from './rows.js';
import { selectors } from './selectors.js';
import { normalizeSpace, renderedText } from './text.js';
import { parentOrHost } from './tree.js';

/** @typedef {import('./protocol.js').Link} Link */

/**
 * @typedef {object} Resolution
 * @property {Element[]} matches Empty when a link found nothing.
 * @property {number} link The link at which resolving stopped.
 * @property {Element[]} given What that link had to work on.
 * @property {boolean} atFrame Whether `matches[0]` is an iframe in which the chain goes on.
 */

/** @type {Record<string, (given: Element[], link: Link) => Element | null | undefined>} Links that give one element. */
const elementSteps = {
  index: (given, { index = 0 }) => given[index < 0 ? given.length + index : index],
  parent: ([element]) => parentOrHost(element),
  next: ([element]) => element.nextElementSibling,
  previous: ([element]) => element.previousElementSibling,
  frame: ([element]) => (matchesCss(element, 'iframe, frame') ? element : null),
  // These three are reached only when their own node is gone.
  pin: ([element]) => element,
  row: (given, { row }) => row && findRow(given, row),
  node: () => null,
};

/**
 * @param {Link} link
 * @param {Element[]} given Empty for the first link.
 * @returns {Element[]}
 */
function follow(link, given) {
  if (link.kind in selectors) return selectors[link.kind](given[0] ?? document, link, !link.all);
  if (link.kind === 'withText') {
    const wanted = normalizeSpace(link.value ?? '');
    return keep(given, element => normalizeSpace(renderedText(element)).includes(wanted));
  }
  const element = elementSteps[link.kind](given.length ? given : [document.documentElement], link);
  return element ? [element] : [];
}

/**
 * @param {Link[]} links
 * @returns {Resolution}
 */
export function resolveLinks(links) {
  const frameAt = links.findIndex(link => link.kind === 'frame');
  const end = frameAt < 0 ? links.length : frameAt + 1;
  /** @type {Element[]} */
  let matches = [];
  let start = end;
  // The last node that is still here makes the links before it needless.
  for (; start > 0; start--) {
    const known = nodeById(links[start - 1].node);
    if (known) {
      matches = [known];
      break;
    }
  }
  if (end === 0 && document.documentElement) matches = [document.documentElement];
  for (let link = start; link < end; link++) {
    const given = matches;
    matches = follow(links[link], given);
    if (!matches.length) return { matches, link, given, atFrame: false };
  }
  return { matches, link: end - 1, given: [], atFrame: frameAt >= 0 };
}
