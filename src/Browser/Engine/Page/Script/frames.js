// Carrying a point from inside an iframe out to the document that holds it.
import { elementAt, whyUnreachable } from './aim.js';
import { centrePoint } from './clipping.js';
import { motionOf } from './motion.js';
import { blocked } from './protocol.js';
import { lineage } from './tree.js';

/** @typedef {import('./protocol.js').Point} Point */

/**
 * Allows for border and padding, and for scaling and rotation by any ancestor.
 * @param {Element} frame
 * @param {Point} inner In the frame's viewport.
 * @returns {Point} In this document's viewport.
 */
export function pointOutside(frame, inner) {
  let transform = new DOMMatrix();
  for (const ancestor of lineage(frame)) {
    const { transform: matrix, scale, rotate, zoom } = getComputedStyle(ancestor);
    const [scaleX, scaleY = scaleX] = scale === 'none' ? ['1'] : scale.split(' ');
    transform = new DOMMatrix()
      .scale(Number(zoom) || 1)
      .rotate(parseFloat(rotate) || 0)
      .scale(Number(scaleX), Number(scaleY))
      .multiply(new DOMMatrix(matrix))
      .multiply(transform);
  }
  // The middle of a box stays the middle of its bounds under any such transform.
  const { offsetWidth, offsetHeight, clientLeft, clientTop } = /** @type {HTMLElement} */ (frame);
  const style = getComputedStyle(frame);
  const x = inner.x + clientLeft + parseFloat(style.paddingLeft) - offsetWidth / 2;
  const y = inner.y + clientTop + parseFloat(style.paddingTop) - offsetHeight / 2;
  const bounds = frame.getBoundingClientRect();
  return {
    x: bounds.left + bounds.width / 2 + transform.a * x + transform.c * y,
    y: bounds.top + bounds.height / 2 + transform.b * x + transform.d * y,
  };
}

/**
 * Scrolls until the point shows and nothing covers it.
 * @param {Element} frame
 * @param {Point} inner
 * @returns {import('./protocol.js').Reply}
 */
export function reachThrough(frame, inner) {
  if (motionOf(frame) === 'entering') return blocked('is in a frame that is still moving');
  const locate = () => {
    const { x, y } = pointOutside(frame, inner);
    return { x: Math.round(x), y: Math.round(y) };
  };
  let point = locate();
  const scrolled = elementAt(point) !== frame;
  if (scrolled) {
    centrePoint(frame, locate);
    point = locate();
  }
  const hit = elementAt(point);
  return hit === frame ? { value: { point, scrolled } } : blocked(`is in a frame that ${whyUnreachable(frame, hit)}`);
}
