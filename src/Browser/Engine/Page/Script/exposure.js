// What is hidden from assistive technology.
import { attributeOf, matchesCss } from './dom.js';
import { isTag } from './kinds.js';
import { surveyed } from './survey.js';
import { lineage } from './tree.js';

const mutedCss = '[aria-hidden=true i], [inert]';

/**
 * @param {HTMLMapElement | null} map
 * @returns {boolean} Whether an image that is shown uses it.
 */
function isMapInUse(map) {
  if (!map) return false;
  for (const image of /** @type {ParentNode} */ (map.getRootNode()).querySelectorAll('img[usemap]')) {
    const name = attributeOf(image, 'usemap')?.slice(1);
    if (name && (name === map.name || name === map.id) && image.checkVisibility()) return true;
  }
  return false;
}

/**
 * @param {Element} element
 * @returns {boolean} Whether it has a box, or is shown as a part of something that has.
 */
function isRendered(element) {
  if (isTag(element, 'area')) return surveyed(isMapInUse, element.closest('map'));
  for (const ancestor of lineage(element)) {
    if (ancestor.checkVisibility()) return true;
    const { display } = getComputedStyle(ancestor);
    // What is in no slot has no style at all.
    if (!display || display === 'none' || matchesCss(ancestor, 'details:not([open]) > :not(summary)')) return false;
    if (display !== 'contents' && !matchesCss(ancestor, 'select *, canvas *')) return false;
  }
  return false;
}

/**
 * @param {Element} element One whose parent is not pruned.
 * @returns {boolean} Whether it is hidden with all that it holds. `visibility` does not prune: a child can undo it.
 */
export function isPruned(element) {
  return matchesCss(element, mutedCss) || !isRendered(element);
}

/**
 * @param {Element} element
 * @param {CSSStyleDeclaration} style Its computed style.
 * @returns {boolean} Whether the text nodes that are its children are shown, given that it is rendered.
 */
export function showsOwnText(element, style) {
  return (
    style.visibility === 'visible' &&
    style.contentVisibility !== 'hidden' &&
    !matchesCss(element, 'details:not([open]), iframe, audio, video')
  );
}

/**
 * @param {Element} element
 * @returns {boolean} Whether it, or something around it, is hidden from assistive technology alone.
 */
export function isMuted(element) {
  for (const ancestor of lineage(element)) if (matchesCss(ancestor, mutedCss)) return true;
  return false;
}

/**
 * @param {Element} element
 * @returns {boolean} Whether it is in the accessibility tree.
 */
export function isExposed(element) {
  return isRendered(element) && getComputedStyle(element).visibility === 'visible' && !isMuted(element);
}
