// Whether an element is moving. Frames are waited for only when something suggests that it may be.
import { keep, nextFrame } from './builtins.js';
import { attributeOf } from './dom.js';
import { lineage } from './tree.js';

const geometryProperty =
  /^(transform|translate|rotate|scale|offset.|left|right|top|bottom|inset|margin|padding|(min|max)?(width|height)|flex|grid|fontSize|zoom)/i;
/** An animation that runs longer than this is scenery, and not an entrance to wait out. */
const longestEntrance = 3000;
let lastScrollTime = -Infinity;

export function watchScrolling() {
  window.addEventListener('scroll', () => (lastScrollTime = performance.now()), { capture: true, passive: true });
}

/**
 * @param {Animation[]} animations
 * @returns {Animation[]} Those that are changing a size or a position.
 */
function movingAnimations(animations) {
  return keep(
    animations,
    ({ playState, timeline, effect }) =>
      playState === 'running' &&
      timeline instanceof DocumentTimeline &&
      effect instanceof KeyframeEffect &&
      effect.getKeyframes().some(frame => Object.keys(frame).some(name => geometryProperty.test(name))),
  );
}

/** @param {Animation} animation */
function timeLeft(animation) {
  return Number(animation.effect?.getComputedTiming().endTime) - Number(animation.currentTime);
}

/**
 * @param {Element[]} ancestors An element and those around it.
 * @returns {{ moving: Animation[], own: Animation[] }} The page's animations that move anything, and those that move
 * it.
 */
function animationsAround(ancestors) {
  const animations = document.getAnimations();
  for (const ancestor of ancestors)
    if (ancestor.getRootNode() !== document) animations.push(...ancestor.getAnimations());
  const moving = movingAnimations(animations);
  const own = keep(
    moving,
    ({ effect }) =>
      effect instanceof KeyframeEffect &&
      !effect.pseudoElement &&
      ancestors.some(ancestor => ancestor === effect.target),
  );
  return { moving, own };
}

/** @param {Element} element */
export function hasAnimationToFinish(element) {
  return animationsAround([...lineage(element)]).own.some(animation => timeLeft(animation) < Infinity);
}

/**
 * @param {Element} element
 * @returns {'entering' | 'restless' | 'unsure' | 'still'} `restless` never stops, so a person would press it as it
 * moves.
 */
export function motionOf(element) {
  const ancestors = [...lineage(element)];
  const { moving, own } = animationsAround(ancestors);
  if (own.some(animation => timeLeft(animation) <= longestEntrance)) return 'entering';
  if (own.length) return 'restless';
  // Scripts animate by writing inline styles.
  const placedInline = ancestors.some(ancestor =>
    /transform|translate|(^|[;\s])(left|top|right|bottom|margin-\w+)\s*:/.test(attributeOf(ancestor, 'style') ?? ''),
  );
  return placedInline ||
    performance.now() - lastScrollTime < 50 ||
    moving.some(animation => timeLeft(animation) <= longestEntrance)
    ? 'unsure'
    : 'still';
}

/** @param {Element} element */
export function placeOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return `${x} ${y} ${width} ${height}`;
}

/**
 * @param {() => Element | undefined} find Looks the element up again, since a page may redraw it in every frame.
 * @returns {Promise<boolean>} Whether it stays in one place for two frames.
 */
export async function staysInPlace(find) {
  const place = () => {
    const element = find();
    return element && placeOf(element);
  };
  const start = place();
  for (let frame = 0; frame < 2; frame++) {
    await nextFrame();
    if (place() !== start) return false;
  }
  return true;
}
