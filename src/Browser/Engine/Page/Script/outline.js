// The part of the viewport that a picture of an element must show, as two opposite corners.
import { scrollToElement } from './aim.js';
import { project } from './builtins.js';
import { clippers } from './clipping.js';
import { pointOutside } from './frames.js';
import { hasAnimationToFinish, motionOf, staysInPlace } from './motion.js';
import { blocked } from './protocol.js';
import { boundsOf } from './readers.js';
import { whyHidden } from './states.js';

/** @typedef {import('./clipping.js').Edges} Edges */
/** @typedef {import('./protocol.js').Reply} Reply */

/**
 * @param {Element} element
 * @param {boolean} atRest Whether to be blocked while it moves.
 * @param {() => Element | undefined} find
 * @returns {Promise<Reply>}
 */
export async function outlineOf(element, atRest, find) {
  const hidden = whyHidden(element, true);
  if (hidden) return blocked(`is not displayed: ${hidden}`);
  const isMoving =
    atRest && (hasAnimationToFinish(element) || (motionOf(element) === 'unsure' && !(await staysInPlace(find))));
  if (isMoving) return blocked('is still moving');
  const settled = element.isConnected ? element : (find() ?? element);
  scrollToElement(settled, 'nearest');
  const { x, y, width, height } = boundsOf(settled);
  return shownPart(settled, { left: x, top: y, right: x + width, bottom: y + height });
}

/**
 * @param {Element} frame
 * @param {import('./protocol.js').Point[]} corners In its viewport.
 * @returns {Reply}
 */
export function outlineThrough(frame, corners) {
  scrollToElement(frame, 'nearest');
  const [first, second] = project(corners, corner => pointOutside(frame, corner));
  return shownPart(frame, {
    left: Math.min(first.x, second.x),
    top: Math.min(first.y, second.y),
    right: Math.max(first.x, second.x),
    bottom: Math.max(first.y, second.y),
  });
}

/**
 * A browser can draw the top page beyond its viewport, but not what a pane or a frame hides.
 * @param {Element} element
 * @param {Edges} edges
 * @returns {Reply}
 */
function shownPart(element, edges) {
  const panes = project(clippers(element), insideOf);
  if (window !== window.top) panes.push({ left: 0, top: 0, right: innerWidth, bottom: innerHeight });
  let { left, top, right, bottom } = edges;
  // A pane's size is known to a whole pixel only, which must not shave an element that fits.
  for (const pane of panes) {
    if (pane.left > left + 1) left = pane.left;
    if (pane.top > top + 1) top = pane.top;
    if (pane.right < right - 1) right = pane.right;
    if (pane.bottom < bottom - 1) bottom = pane.bottom;
  }
  const isOffThePage = right + scrollX <= 0 || bottom + scrollY <= 0;
  if (right <= left || bottom <= top || (isOffThePage && scrollX >= 0))
    return blocked('is out of sight, and scrolling does not bring it in');
  const corners = [
    { x: left, y: top },
    { x: right, y: bottom },
  ];
  return { value: { corners, scroll: { x: scrollX, y: scrollY } } };
}

/**
 * @param {Element} pane
 * @returns {Edges} What is within its borders and scroll bars. There is no edge where it lets its content overflow.
 */
function insideOf(pane) {
  const box = pane.getBoundingClientRect();
  const { offsetWidth = box.width, offsetHeight = box.height } = /** @type {HTMLElement} */ (pane);
  const scaleX = box.width / offsetWidth || 1;
  const scaleY = box.height / offsetHeight || 1;
  const left = box.left + pane.clientLeft * scaleX;
  const top = box.top + pane.clientTop * scaleY;
  const { overflowX, overflowY } = getComputedStyle(pane);
  const across = { left, right: left + (pane.clientWidth || offsetWidth) * scaleX };
  const down = { top, bottom: top + (pane.clientHeight || offsetHeight) * scaleY };
  return {
    ...(overflowX === 'visible' ? { left: -Infinity, right: Infinity } : across),
    ...(overflowY === 'visible' ? { top: -Infinity, bottom: Infinity } : down),
  };
}
