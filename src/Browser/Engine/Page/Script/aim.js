// Where on the screen a press reaches an element.
import { project } from './builtins.js';
import { centrePoint, overlap, viewportEdges, windowOnto } from './clipping.js';
import { describeElement } from './describe.js';
import { matchesCss } from './dom.js';
import { isElement, isTag, isText } from './kinds.js';
import { boxesOf } from './states.js';
import { drawnChildren, isWithin, lineage } from './tree.js';

/** @typedef {import('./protocol.js').Point} Point */
/** @typedef {{ point: Point, reason?: undefined } | { point?: undefined, reason: string }} Aim */

/** Where in a box to try, as fractions of it: the middle first. */
const aimFractions = [0.5, 0.25, 0.75, 0.1, 0.9];
const pressables =
  'a[href], button, input, select, textarea, label, summary, [role=button], [role=link], [role=tab], [role=option], ' +
  '[role^=menuitem], [role=checkbox], [role=radio], [role=switch], [role=treeitem]';

/**
 * @param {Point} point
 * @returns {Element | null} What a press there would reach, through open shadow roots.
 */
export function elementAt({ x, y }) {
  let element = document.elementFromPoint(x, y);
  while (element?.shadowRoot) {
    const inner = element.shadowRoot.elementFromPoint(x, y);
    if (!inner || inner === element) return slotWithTextAt(element, x, y) ?? element;
    element = inner;
  }
  return element;
}

/**
 * A hit test on slotted text names the shadow host, though events pass through the slot.
 * @param {Element} host
 * @param {number} x
 * @param {number} y
 */
function slotWithTextAt(host, x, y) {
  for (const child of host.childNodes) {
    if (isText(child) && boxesOf(child).some(box => x >= box.left && x < box.right && y >= box.top && y < box.bottom))
      return child.assignedSlot;
  }
  return null;
}

/**
 * @param {Element | null} hit
 * @param {Element} target
 * @returns {boolean} Whether a press on `hit` is a press on `target`, directly or through its label.
 */
export function reaches(hit, target) {
  for (const ancestor of lineage(hit)) {
    if (ancestor === target || (isTag(ancestor, 'label') && ancestor.control === target)) return true;
    // A link or a control inside a label takes the press for itself.
    if (matchesCss(ancestor, 'a[href], button, input, select, textarea')) break;
  }
  return isWithin(hit, target) || isCaptionOf(target, hit);
}

/**
 * @param {Element | null} element
 * @returns {Element | undefined} The button, link or the like that it is, or is a part of.
 */
export function pressableAround(element) {
  for (const ancestor of lineage(element)) if (matchesCss(ancestor, pressables)) return ancestor;
}

/**
 * A control's text and icons often let presses through, so that the control itself is each event's target.
 * @param {Element} part
 * @param {Element | null} hit
 */
function isCaptionOf(part, hit) {
  if (!hit || !isWithin(part, hit) || getComputedStyle(part).pointerEvents !== 'none') return false;
  const control = pressableAround(part);
  return control !== undefined && control !== part && isWithin(hit, control);
}

/**
 * @param {Element} element
 * @param {Point | null} offset From the middle of the element.
 * @returns {Generator<Point>} Points in the viewport, on whole pixels because some protocols take no others.
 */
function* pointsOn(element, offset) {
  if (offset) {
    const point = offsetPoint(element, offset);
    if (point.x >= 0 && point.y >= 0 && point.x < innerWidth && point.y < innerHeight) yield point;
    return;
  }
  const view = windowOnto(element);
  for (const box of boxesOf(element).slice(0, 8)) {
    // What clips an element is only estimated, so the hit test has the last word.
    const part = overlap(box, view) ?? overlap(box, viewportEdges());
    if (!part) continue;
    const { left, top, right, bottom } = part;
    for (const down of aimFractions)
      for (const across of aimFractions)
        yield { x: Math.floor(left + (right - left) * across), y: Math.floor(top + (bottom - top) * down) };
  }
}

/**
 * @param {Element} element
 * @param {Point} offset
 * @returns {Point}
 */
function offsetPoint(element, offset) {
  const box = element.getBoundingClientRect();
  return { x: Math.floor(box.left + box.width / 2 + offset.x), y: Math.floor(box.top + box.height / 2 + offset.y) };
}

/**
 * @param {Element} element
 * @param {Element | null} cover
 */
export function whyUnreachable(element, cover) {
  if (!cover) return 'is outside the viewport, and scrolling does not bring it in';
  if (getComputedStyle(element).pointerEvents === 'none') return 'has pointer-events: none';
  for (const ancestor of lineage(element))
    if (ancestor.hasAttribute('inert')) return `is inert: ${describeElement(ancestor)} has the inert attribute`;
  return isWithin(element, cover)
    ? `is clipped or out of reach: a press there lands on ${describeElement(cover)}`
    : `is covered by ${describeElement(cover)}`;
}

/**
 * @param {Element} element
 * @param {Point | null} offset
 * @returns {Aim}
 */
function aimInPlace(element, offset) {
  let cover = null;
  for (const point of pointsOn(element, offset)) {
    const hit = elementAt(point);
    if (reaches(hit, element)) return { point };
    cover ??= hit;
  }
  return { reason: whyUnreachable(element, cover) };
}

/**
 * @param {Element} element
 * @param {ScrollLogicalPosition} block
 * @param {ScrollLogicalPosition} [inline]
 */
export function scrollToElement(element, block, inline = block) {
  let boxed = element;
  if (!element.getClientRects().length) {
    const child = [...drawnChildren(element)].find(node => isElement(node) && node.getClientRects().length);
    boxed =
      /** @type {Element | undefined} */ (child) ??
      [...lineage(element)].find(ancestor => ancestor.getClientRects().length) ??
      element;
  }
  boxed.scrollIntoView({ block, inline, behavior: 'instant' });
}

/**
 * Tries where the element is, then scrolled to the middle and to each edge, which clears sticky bars.
 * A failure, and a dry run, leave the page scrolled as it was.
 * @param {Element} element
 * @param {Point | null} offset
 * @param {boolean} dry
 * @returns {Aim & { scrolled?: boolean }}
 */
export function aimAt(element, offset, dry) {
  let aim = aimInPlace(element, offset);
  if (aim.point) return aim;
  const positions = project(lineage(element), scroller => ({
    scroller,
    left: scroller.scrollLeft,
    top: scroller.scrollTop,
  }));
  for (const block of /** @type {const} */ (['center', 'end', 'start'])) {
    if (offset && block === 'center') centrePoint(element, () => offsetPoint(element, offset));
    else scrollToElement(element, block);
    const attempt = aimInPlace(element, offset);
    if (attempt.point || block === 'center') aim = attempt;
    if (aim.point) break;
  }
  if (dry || !aim.point)
    for (const { scroller, left, top } of positions) scroller.scrollTo({ left, top, behavior: 'instant' });
  return { ...aim, scrolled: true };
}

/**
 * @param {Element} element
 * @returns {Point | undefined} The middle of what shows of it, scrolled to if need be, whatever covers it.
 */
export function middleInView(element) {
  if (pointsOn(element, null).next().done) scrollToElement(element, 'center');
  return pointsOn(element, null).next().value;
}
