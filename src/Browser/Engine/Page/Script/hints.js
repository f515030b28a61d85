// What nearly matched a link that found nothing.
import { keep, project } from './builtins.js';
import { selectCss } from './css.js';
import { abbreviate, describeElement } from './describe.js';
import { attributeOf } from './dom.js';
import { isElement } from './kinds.js';
import { nameOf } from './names.js';
import { labelledCss, labelsOf, selectByRole, selectors } from './selectors.js';
import { statesOf } from './snapshot.js';
import { whyHidden } from './states.js';
import { survey } from './survey.js';
import { holdsText, normalizeSpace, renderedText, writtenText } from './text.js';

/** @typedef {import('./protocol.js').Link} Link */
/** @typedef {import('./tree.js').Scope} Scope */

/**
 * @param {string} a
 * @param {string} b
 */
function editDistance(a, b) {
  let above = project(` ${b}`.split(''), (_, column) => column);
  for (let row = 1; row <= a.length; row++) {
    const current = [row];
    for (let column = 1; column <= b.length; column++) {
      current[column] = Math.min(
        above[column] + 1,
        current[column - 1] + 1,
        above[column - 1] + (a[row - 1] === b[column - 1] ? 0 : 1),
      );
    }
    above = current;
  }
  return above[b.length];
}

/**
 * @param {string} wanted
 * @param {Iterable<string>} candidates
 * @returns {string[]} Up to three that differ by letter case, a few characters, or extra words.
 */
export function nearestTexts(wanted, candidates) {
  const target = normalizeSpace(wanted).toLowerCase();
  const allowed = Math.max(1, Math.floor(target.length / 3));
  const near = [];
  for (const text of new Set(project(candidates, normalizeSpace))) {
    const other = text.toLowerCase();
    if (!other || other.length > target.length + 40) continue;
    const distance = Math.abs(other.length - target.length) <= allowed ? editDistance(target, other) : Infinity;
    if (distance <= allowed) near.push({ text, distance });
    else if (target.length > 2 && other.includes(target)) near.push({ text, distance: allowed + other.length });
  }
  return project(near.sort((a, b) => a.distance - b.distance).slice(0, 3), ({ text }) => text);
}

/**
 * @param {Scope} scope
 * @param {string} css
 * @param {(element: Element) => Iterable<string>} read
 */
function textsIn(scope, css, read) {
  const texts = [];
  for (const element of selectCss(scope, css, false)) for (const text of read(element)) texts.push(text);
  return texts;
}

/**
 * @param {Scope} scope
 * @param {string} name
 */
function attributesIn(scope, name) {
  return textsIn(scope, `[${CSS.escape(name)}]`, element => [attributeOf(element, name) ?? '']);
}

/**
 * @param {Scope} scope
 * @param {string} selector
 * @returns {string[]} Ids, classes and attribute values that are spelt nearly like those in the selector.
 */
function nearCss(scope, selector) {
  const hints = [];
  for (const [, attribute, value, sign, name] of selector.matchAll(
    /\[([a-z][\w-]*)=["']?([^\]"']+)["']?\]|([.#])([\w-]+)/gi,
  )) {
    const present =
      sign === '.' ? textsIn(scope, '[class]', element => element.classList) : attributesIn(scope, attribute ?? 'id');
    if (present.includes(name ?? value)) continue;
    for (const near of nearestTexts(name ?? value, present))
      hints.push(sign ? sign + near : `[${attribute}="${near}"]`);
  }
  return hints;
}

/**
 * @type {Record<string, ((scope: Scope, link: Link) => string[]) | undefined>} The texts among which each kind of
 * selector chooses.
 */
const candidateTexts = {
  text: (scope, { css }) => {
    const memo = new Map();
    return textsIn(scope, css ?? 'body *', element => (holdsText(element) ? [writtenText(element, memo)] : []));
  },
  name: scope => textsIn(scope, `a, img, [role], ${labelledCss}`, element => [nameOf(element)]),
  label: scope => textsIn(scope, labelledCss, labelsOf),
  placeholder: scope => attributesIn(scope, 'placeholder'),
  altText: scope => attributesIn(scope, 'alt'),
  title: scope => attributesIn(scope, 'title'),
  testId: (scope, { attribute = '' }) => attributesIn(scope, attribute),
};

/**
 * @param {string} wanted
 * @param {string} text
 * @returns {string} The words of the text that differ least from the wanted ones. A long text is searched in part.
 */
export function nearestPassage(wanted, text) {
  const target = normalizeSpace(wanted).toLowerCase().slice(0, 60);
  const length = target.split(' ').length;
  const words = normalizeSpace(text).split(' ').slice(0, 5000);
  let nearest = { passage: '', distance: Infinity };
  for (let first = 0; first < words.length; first++) {
    const passage = words.slice(first, first + length).join(' ');
    const distance = editDistance(target, passage.toLowerCase().slice(0, 120));
    if (distance < nearest.distance) nearest = { passage, distance };
  }
  return abbreviate(nearest.passage, 120);
}

/** @param {string[]} texts */
export function quoteTexts(texts) {
  return (
    project(texts.slice(0, 8), text => `"${abbreviate(normalizeSpace(text))}"`).join(', ') +
    (texts.length > 8 ? ', …' : '')
  );
}

/**
 * @param {Link} link
 * @param {Scope} scope
 * @returns {string[]}
 */
function nearMisses(link, scope) {
  if (link.inner) return link.inner.flatMap(choice => nearMisses(choice, scope));
  const hints = [];
  const value = link.value ?? '';
  // What a pattern says in so many words.
  const wanted = link.pattern ? value.replace(/\\\w|\{[\d,]*\}|[\\^$.*+?()|[\]]/g, '') : value;
  const candidates = candidateTexts[link.kind]?.(scope, link) ?? [];
  const near = link.kind === 'css' ? nearCss(scope, value).join(', ') : quoteTexts(nearestTexts(wanted, candidates));
  // After a renaming nothing is near. A text with no tag has the whole page for candidates, which would tell nothing.
  const others = link.kind === 'text' && !link.css ? [] : keep(new Set(project(candidates, normalizeSpace)), Boolean);
  if (near) hints.push(`Nearly matched: ${near}`);
  else if (others.length) hints.push(`Others of that kind have ${quoteTexts(others)}`);
  const names = link.kind === 'role' ? keep(project(selectByRole(scope, value), nameOf), name => name) : [];
  if (names.length) hints.push(`Visible elements with that role are named ${quoteTexts(names)}`);
  const inOtherStates = link.states ? selectors.role(scope, { ...link, states: undefined }, false) : [];
  for (const element of inOtherStates.slice(0, 3)) {
    const states = project(Object.entries(statesOf(element, value)), ([name, state]) => `${name}=${state}`);
    hints.push(`${describeElement(element)} matches but for its states: ${states.join(', ') || 'none is set'}`);
  }
  return hints;
}

/**
 * @param {Link} link
 * @param {Scope} scope
 * @returns {string[]}
 */
function selectorHints(link, scope) {
  const hints = nearMisses(link, scope);
  if (isElement(scope)) {
    hints.push(`It looked inside ${describeElement(scope)}`);
    const [outside] = selectors[link.kind](document, link, true);
    if (outside) hints.push(`There is a match outside it: ${describeElement(outside)}`);
  }
  return hints;
}

/**
 * @param {Link} link
 * @param {Element[]} given
 * @returns {string[]}
 */
export function hintsFor(link, given) {
  if (link.kind in selectors) return survey(() => selectorHints(link, given[0] ?? document));
  const list = () => `The list has ${given.length}: ${quoteTexts(project(given.slice(0, 9), renderedText))}`;
  switch (link.kind) {
    case 'index':
    case 'withText':
      return [list()];
    case 'having':
      return [list(), ...new Set(link.wanted ? given.slice(0, 20).flatMap(row => nearMisses(link, row)) : [])].slice(
        0,
        4,
      );
    case 'displayed':
      return [`The list has ${given.length}, and the first is not displayed: ${whyHidden(given[0])}`];
    case 'row':
      return ['Its node left the page, and no row is recognisably the same'];
    case 'node':
      return ['Its node left the page, and it came from a script, so there is no chain to follow again'];
    case 'frame':
      return [`${describeElement(given[0])} is not an iframe`];
    default:
      return [];
  }
}
