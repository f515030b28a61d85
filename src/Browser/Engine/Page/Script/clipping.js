// What the viewport and the scrolling boxes around an element let through.
import { matchesCss } from './dom.js';
import { isElement } from './kinds.js';
import { lineage } from './tree.js';

/** @typedef {{ left: number, top: number, right: number, bottom: number }} Edges */

/**
 * @param {Edges} a
 * @param {Edges | null} b
 * @returns {Edges | null}
 */
export function overlap(a, b) {
  const shared = b && {
    left: Math.max(a.left, b.left),
    top: Math.max(a.top, b.top),
    right: Math.min(a.right, b.right),
    bottom: Math.min(a.bottom, b.bottom),
  };
  return shared && shared.left < shared.right && shared.top < shared.bottom ? shared : null;
}

/** @returns {Edges} */
export function viewportEdges() {
  return { left: 0, top: 0, right: innerWidth, bottom: innerHeight };
}

/**
 * The viewport takes over the root's overflow, or else the body's.
 * @param {Element} element
 */
function scrollsAsViewport(element) {
  const root = document.documentElement;
  return element === root || (element === document.body && getComputedStyle(root).overflow === 'visible');
}

/**
 * @param {Element} element
 * @returns {Generator<Element>} The ancestors that hide what is outside them, innermost first. A positioned element
 * escapes some.
 */
export function* clippers(element) {
  let position = '';
  for (const ancestor of lineage(element)) {
    if (position === 'fixed' || scrollsAsViewport(ancestor)) return;
    const style = getComputedStyle(ancestor);
    if (position === 'absolute' && style.position === 'static' && style.transform === 'none') continue;
    if (ancestor !== element && style.overflow !== 'visible' && !/^(inline|contents)$/.test(style.display))
      yield ancestor;
    if (matchesCss(ancestor, ':modal, :popover-open')) return;
    position = style.position;
  }
}

/**
 * @param {Element} element
 * @returns {Edges | null} The part of the viewport in which it can be seen.
 */
export function windowOnto(element) {
  /** @type {Edges | null} */
  let edges = viewportEdges();
  for (const clipper of clippers(element)) edges = overlap(clipper.getBoundingClientRect(), edges);
  return edges;
}

/**
 * Scrolls each box around an element, and then the page, so that one point of it is in the middle.
 * @param {Element} element
 * @param {() => import('./protocol.js').Point} locate
 */
export function centrePoint(element, locate) {
  for (const scroller of [...clippers(element), window]) {
    const { left, top, right, bottom } = isElement(scroller) ? scroller.getBoundingClientRect() : viewportEdges();
    const { x, y } = locate();
    scroller.scrollBy({ left: x - (left + right) / 2, top: y - (top + bottom) / 2, behavior: 'instant' });
  }
}
