// Whether an element is displayed, enabled and editable, and if not, why.
import { keep } from './builtins.js';
import { describeElement } from './describe.js';
import { attributeOf, matchesCss } from './dom.js';
import { isElement, isTag } from './kinds.js';
import { roleOf } from './roles.js';
import { drawnChildren, lineage } from './tree.js';

/**
 * @param {Node} node
 * @returns {DOMRect[]} Its boxes that have an area. What has no box of its own takes those of its content.
 */
export function boxesOf(node) {
  const hasArea = (/** @type {DOMRect} */ box) => box.width > 0 && box.height > 0;
  if (!isElement(node)) {
    const range = document.createRange();
    range.selectNode(node);
    return keep(range.getClientRects(), hasArea);
  }
  const boxes = keep(node.getClientRects(), hasArea);
  if (boxes.length) return boxes;
  const style = getComputedStyle(node);
  if (style.display === 'contents' || (style.display !== 'none' && style.overflow === 'visible')) {
    for (const child of drawnChildren(node)) boxes.push(...boxesOf(child));
  }
  return boxes;
}

/**
 * @param {Element} element
 * @returns {Element} What stands for it on the screen: the options of a closed list have no box.
 */
function drawnAs(element) {
  return (matchesCss(element, 'option, optgroup') && element.closest('select')) || element;
}

/**
 * @param {Element} element
 * @param {Element} culprit
 * @param {string} fact
 */
function blame(element, culprit, fact) {
  return culprit === element ? `it ${fact}` : `its ancestor ${describeElement(culprit)} ${fact}`;
}

/**
 * @param {Element} element One with no box.
 * @returns {string}
 */
function whyNotRendered(element) {
  for (const ancestor of lineage(element)) {
    const style = getComputedStyle(ancestor);
    if (style.display === 'none')
      return blame(
        element,
        ancestor,
        ancestor.hasAttribute('hidden') ? 'has the hidden attribute' : 'has display: none',
      );
    if (ancestor === element) continue;
    if (matchesCss(ancestor, 'details:not([open])')) return blame(element, ancestor, 'is closed');
    if (style.contentVisibility === 'hidden') return blame(element, ancestor, 'has content-visibility: hidden');
  }
  return 'it is not rendered';
}

/**
 * @param {Element} target
 * @param {boolean} [allowTransparent] A transparent control still takes clicks: styled checkboxes and file pickers are
 * made so.
 * @returns {string | null}
 */
export function whyHidden(target, allowTransparent = false) {
  const element = drawnAs(target);
  const style = getComputedStyle(element);
  let boxed = element;
  for (boxed of lineage(element)) if (getComputedStyle(boxed).display !== 'contents') break;
  if (!boxed.checkVisibility()) return whyNotRendered(element);
  if (style.visibility !== 'visible') return `it has visibility: ${style.visibility}`;
  if (!boxed.checkVisibility({ opacityProperty: true })) {
    for (const ancestor of lineage(element)) {
      if (getComputedStyle(ancestor).opacity === '0' && !(allowTransparent && ancestor === element))
        return blame(element, ancestor, 'has opacity: 0');
    }
  }
  return boxesOf(element).length ? null : 'it has no width or no height';
}

/**
 * @param {Element} element
 * @param {string} state Without `aria-`.
 * @returns {string} Its value in lower case, or empty.
 */
export function ariaStateOf(element, state) {
  return attributeOf(element, `aria-${state}`)?.toLowerCase() ?? '';
}

/**
 * @param {Element} element
 * @returns {string | null}
 */
export function whyDisabled(element) {
  for (const ancestor of lineage(element)) {
    // A disabled fieldset disables its controls, which then match too, but not its links or its legend.
    if (matchesCss(ancestor, ':disabled') && (ancestor === element || ancestor.localName !== 'fieldset')) {
      return blame(
        element,
        ancestor.hasAttribute('disabled') ? ancestor : (ancestor.closest('[disabled]') ?? ancestor),
        'has the disabled attribute',
      );
    }
    if (ariaStateOf(ancestor, 'disabled') === 'true') return blame(element, ancestor, 'has aria-disabled="true"');
  }
  return null;
}

/**
 * @param {Element} element
 * @returns {Element} The control that a label stands for, or the element itself.
 */
export function controlOf(element) {
  return (isTag(element, 'label') && element.control) || element;
}

/**
 * @param {Element} element
 * @returns {boolean | null} Null for what cannot be checked or selected.
 */
export function selectionOf(element) {
  const control = controlOf(element);
  if (isTag(control, 'input')) return control.type === 'checkbox' || control.type === 'radio' ? control.checked : null;
  if (isTag(control, 'option')) return control.selected;
  const state = ariaStateOf(control, 'checked') || ariaStateOf(control, 'selected');
  if (state) return state === 'true';
  // These are off until they say otherwise.
  return /^(checkbox|menuitemcheckbox|menuitemradio|option|radio|switch|tab|treeitem)$/.test(roleOf(control))
    ? false
    : null;
}
