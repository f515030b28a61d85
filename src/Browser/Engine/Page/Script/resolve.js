// Follows a chain through this document.
import { keep, project } from './builtins.js';
import { describeElement } from './describe.js';
import { matchesCss } from './dom.js';
import { nodeById } from './nodes.js';
import { findRow } from './rows.js';
import { selectors, textTest } from './selectors.js';
import { whyHidden } from './states.js';
import { survey } from './survey.js';
import { renderedText } from './text.js';
import { parentOrHost } from './tree.js';

/** @typedef {import('./protocol.js').Link} Link */

/**
 * @typedef {object} Resolution
 * @property {Element[]} matches Empty when a link found nothing.
 * @property {number} link The link at which resolving stopped.
 * @property {Element[]} given What that link had to work on.
 * @property {boolean} atFrame Whether `matches[0]` is an iframe in which the chain goes on.
 * @property {import('./protocol.js').Several} [several] The first link that took one match of several, if asked for.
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

/** @type {Record<string, (link: Link) => (element: Element) => boolean>} Links that keep a part of a list. */
const listFilters = {
  withText: link => {
    const test = textTest(link);
    return element => test(renderedText(element)) === link.wanted;
  },
  having:
    ({ inner: [selector] = [], wanted }) =>
    element =>
      selectors[selector.kind](element, selector, true).length > 0 === wanted,
  displayed: () => element => !whyHidden(element),
};

/**
 * @param {Link} link
 * @param {Element[]} given Empty for the first link.
 * @param {boolean} counts Whether to find every match even where the first will do.
 * @returns {Element[]}
 */
function follow(link, given, counts) {
  if (link.kind in selectors) return selectors[link.kind](given[0] ?? document, link, !link.all && !counts);
  if (link.kind in listFilters) return survey(() => keep(given, listFilters[link.kind](link)));
  const element = elementSteps[link.kind](given.length ? given : [document.documentElement], link);
  return element ? [element] : [];
}

/**
 * @param {Link[]} links
 * @param {boolean} [counts] Whether to tell of a link that matches several.
 * @returns {Resolution}
 */
export function resolveLinks(links, counts = false) {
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
  let several;
  for (let link = start; link < end; link++) {
    const given = matches;
    matches = follow(links[link], given, counts);
    if (!matches.length) return { matches, link, given, atFrame: false, several };
    if (counts && matches.length > 1 && links[link].kind in selectors && !links[link].all)
      several ??= { link, count: matches.length, matches: project(matches.slice(0, 10), describeElement) };
  }
  return { matches, link: end - 1, given: [], atFrame: frameAt >= 0, several };
}

/**
 * @param {Link[]} overlays
 * @returns {number} The first that has a displayed match, or -1.
 */
export function displayedOverlay(overlays) {
  return overlays.findIndex(link => selectors[link.kind](document, link, false).some(element => !whyHidden(element)));
}
