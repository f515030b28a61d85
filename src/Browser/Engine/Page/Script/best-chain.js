// The chain that a person would write for an element: what it is called, narrowed by a row or a region if that is not
// enough, and by its position only when nothing else tells it apart.
import { encode, keep } from './builtins.js';
import {
  classCandidates,
  kindCandidates,
  namedCandidates,
  regionCandidates,
  rowCandidate,
  spokenCandidates,
  textsOfRow,
} from './candidates.js';
import { resolveLinks } from './resolve.js';
import { whyHidden } from './states.js';
import { survey, surveyed } from './survey.js';
import { normalizeSpace, renderedText } from './text.js';
import { parentOrHost } from './tree.js';

/** @typedef {import('./protocol.js').Link} Link */

/**
 * @typedef {object} ChainOptions
 * @property {string} testIdAttribute
 * @property {boolean} [ignoresText] For a check of the element's own text, which the chain then must not depend on.
 */

/**
 * Links that lead to an element, and the other elements that they would find in the whole document.
 * @typedef {{ links: Link[], rivals: Element[] }} Route
 */

/** How many rows and regions a chain may pass through. */
const mostAnchors = 2;
const firstOfList = { kind: 'index', index: 0 };

/** @returns {Map<string, Element[]>} */
function newMatchLists() {
  return new Map();
}

/**
 * @param {Link} link
 * @returns {Element[]} All that it finds in the document, which a survey looks for once.
 */
function everyMatchOf(link) {
  const lists = surveyed(newMatchLists, document);
  const key = encode(link);
  const matches = lists.get(key) ?? resolveLinks([{ ...link, all: true }]).matches;
  lists.set(key, matches);
  return matches;
}

/** @param {Element} element */
function containersOf(element) {
  const containers = [];
  for (let above = parentOrHost(element); above; above = parentOrHost(above)) containers.push(above);
  return containers;
}

/**
 * @param {Element} element
 * @param {Link[]} links
 * @param {Element[]} matches What those find in the document.
 * @returns {Route[]} None if they do not find the element.
 */
function routeAmong(element, links, matches) {
  return matches.includes(element) ? [{ links, rivals: keep(matches, match => match !== element) }] : [];
}

/**
 * @param {Element} element
 * @param {Link[]} candidates
 * @returns {Generator<Route>}
 */
function* routesBy(element, candidates) {
  for (const link of candidates) yield* routeAmong(element, [link], everyMatchOf(link));
}

/** @param {Element} element */
function shownTextOf(element) {
  return normalizeSpace(renderedText(element));
}

/**
 * @param {Element} row
 * @param {ChainOptions} options
 * @returns {Generator<Route>}
 */
function* routesByRowText(row, options) {
  const link = rowCandidate(row, options);
  if (!link) return;
  const list = { ...link, all: true };
  for (const value of textsOfRow(row)) {
    const rows = keep(everyMatchOf(link), other => surveyed(shownTextOf, other).includes(value));
    yield* routeAmong(row, [list, { kind: 'withText', value, partial: true, wanted: true }, firstOfList], rows);
    if (rows.length === 1 && rows[0] === row) continue;
    // "Item 1" is a part of "Item 10", but not the whole text of anything there. This also sees into a hidden row.
    const whole = { kind: 'text', value };
    const holders = new Set(everyMatchOf(whole).flatMap(containersOf));
    const exact = keep(everyMatchOf(link), other => holders.has(other));
    yield* routeAmong(row, [list, { kind: 'having', inner: [whole], wanted: true }, firstOfList], exact);
  }
}

/**
 * @param {Element} element
 * @param {Element[]} rivals
 * @returns {Element[]} Those around the element that hold no rival, the nearest first.
 */
function containersWithout(element, rivals) {
  const taken = new Set();
  for (const rival of rivals)
    for (let above = parentOrHost(rival); above && !taken.has(above); above = parentOrHost(above)) taken.add(above);
  return keep(containersOf(element), container => !taken.has(container));
}

/**
 * @param {Route[]} routes
 * @returns {Generator<Link[]>} Those that need no narrowing.
 */
function* soleChains(routes) {
  for (const { links, rivals } of routes) if (!rivals.length) yield links;
}

/**
 * @param {Element} element
 * @param {Route[]} routes
 * @param {(container: Element) => Iterable<Link[]>} chainsTo
 * @returns {Generator<Link[]>}
 */
function* narrowedChains(element, routes, chainsTo) {
  for (const { links, rivals } of keep(routes, route => route.rivals.length))
    for (const container of containersWithout(element, rivals))
      for (const anchor of chainsTo(container)) yield [...anchor, ...links];
}

/**
 * @param {Element} container
 * @param {ChainOptions} options
 * @param {number} depth How many rows and regions it may take.
 * @returns {Generator<Link[]>} Chains to it as a region or as a row.
 */
function* anchorChains(container, options, depth) {
  const routes = [...routesBy(container, regionCandidates(container, options))];
  yield* soleChains(routes);
  for (const route of options.ignoresText ? [] : routesByRowText(container, options)) {
    routes.push(route);
    yield* soleChains([route]);
  }
  if (depth > 1) yield* narrowedChains(container, routes, outer => anchorChains(outer, options, depth - 1));
}

/**
 * @param {Element} element
 * @param {Link} link Finds it among others.
 * @param {(container: Element) => Iterable<Link[]>} chainsTo
 * @returns {Generator<Link[]>} By its place in the nearest container that has a chain, and last in the document.
 */
function* countedChains(element, link, chainsTo) {
  const counted = (/** @type {Link[]} */ anchor) => {
    const list = [...anchor, { ...link, all: true }];
    return [...list, { kind: 'index', index: resolveLinks(list).matches.indexOf(element) }];
  };
  for (const container of containersOf(element)) for (const anchor of chainsTo(container)) yield counted(anchor);
  yield counted([]);
}

/**
 * @param {Element} element
 * @param {ChainOptions} options
 * @returns {Generator<Link[]>} Chains that should find it alone, the best first.
 */
function* likelyChains(element, options) {
  const byAnchor = (/** @type {Element} */ container) => anchorChains(container, options, mostAnchors);
  const byClass = (/** @type {Element} */ container) =>
    soleChains([...routesBy(container, classCandidates(container))]);

  const spoken = [];
  for (const route of routesBy(element, spokenCandidates(element, options))) {
    spoken.push(route);
    yield* soleChains([route]);
  }
  const named = [...routesBy(element, namedCandidates(element))];
  yield* soleChains(named);
  yield* narrowedChains(element, [...spoken, ...named], byAnchor);
  yield* narrowedChains(element, spoken, byClass);
  if (!options.ignoresText && !spoken.length) yield* soleChains([...routesByRowText(element, options)]);

  const kinds = [...routesBy(element, kindCandidates(element))];
  yield* soleChains(kinds);
  yield* narrowedChains(element, kinds, byAnchor);
  yield* narrowedChains(element, kinds, byClass);

  const routes = [...spoken, ...named, ...kinds];
  for (const { links, rivals } of routes)
    if (rivals.every(rival => whyHidden(rival))) yield [{ ...links[0], all: true }, { kind: 'displayed' }, firstOfList];
  for (const { links } of routes) yield* countedChains(element, links[0], byAnchor);
}

/**
 * Follows the chain as a command in strict mode would.
 * @param {Link[]} links
 * @param {Element} element
 */
function findsAlone(links, element) {
  const { matches, several } = resolveLinks(links, true);
  return !several && matches.length === 1 && matches[0] === element;
}

/**
 * @param {Element} element
 * @param {ChainOptions} options
 * @returns {Link[]} From the top of its document. Empty if no chain reaches it, as in a closed shadow root.
 */
export function bestChain(element, options) {
  return survey(() => {
    for (const links of likelyChains(element, options)) if (findsAlone(links, element)) return links;
    return [];
  });
}
