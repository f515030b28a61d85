// What can be read from an element. Commands and matchers name a reader.
import { overlap, windowOnto } from './clipping.js';
import { aimAt } from './aim.js';
import { project } from './builtins.js';
import { comparableOf } from './comparison.js';
import { attributeOf, isField, member } from './dom.js';
import { whyNotEditable } from './editing.js';
import { pointOutside } from './frames.js';
import { takesKeys } from './guard.js';
import { isHtml, isTag } from './kinds.js';
import { motionOf, staysInPlace } from './motion.js';
import { descriptionOf, nameOf } from './names.js';
import { idOf } from './nodes.js';
import { bestChainCode } from './picking.js';
import { roleOf } from './roles.js';
import { readSelection } from './selection.js';
import { ariaTreeOf } from './snapshot.js';
import { boxesOf, controlOf, selectionOf, whyDisabled, whyHidden } from './states.js';
import { renderedText } from './text.js';
import { focusedElement } from './tree.js';

/** @typedef {(element: Element, argument: any) => unknown} Reader */

/** @param {Element} element */
function valueOf(element) {
  const control = controlOf(element);
  if (isHtml(control) && control.isContentEditable && !isField(control)) return renderedText(control);
  return String(/** @type {HTMLInputElement} */ (control).value ?? attributeOf(control, 'value') ?? '');
}

/**
 * @param {Element} element
 * @returns {{ x: number, y: number, width: number, height: number }} In the viewport.
 */
export function boundsOf(element) {
  const boxes = element.getClientRects().length ? [element.getBoundingClientRect()] : boxesOf(element);
  if (!boxes.length) return { x: 0, y: 0, width: 0, height: 0 };
  let { left, top, right, bottom } = boxes[0];
  for (const box of boxes)
    [left, top, right, bottom] = [
      Math.min(left, box.left),
      Math.min(top, box.top),
      Math.max(right, box.right),
      Math.max(bottom, box.bottom),
    ];
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** @param {Element} element */
function isInViewport(element) {
  const { x, y, width, height } = boundsOf(element);
  return Boolean(overlap({ left: x, top: y, right: x + width, bottom: y + height }, windowOnto(element)));
}

/** @param {Storage} storage */
function itemsOf(storage) {
  return project(new Array(storage.length), (_, index) => [
    storage.key(index),
    storage.getItem(storage.key(index) ?? ''),
  ]);
}

/** @param {Element} element */
function whyNotTyped(element) {
  const control = controlOf(element);
  const reason = isTag(control, 'select') ? null : whyNotEditable(control);
  return whyDisabled(control) ?? (reason && `it ${reason}`);
}

/** @type {Record<string, Reader>} */
export const readers = {
  node: idOf,
  text: renderedText,
  value: valueOf,
  attribute: (element, name) => attributeOf(element, name),
  css: (element, name) => getComputedStyle(element).getPropertyValue(name),
  html: (element, inner) => (inner ? element.innerHTML : element.outerHTML),
  tagName: element => element.localName,
  role: element => roleOf(element) || 'generic',
  label: nameOf,
  description: descriptionOf,
  values: element => {
    const control = controlOf(element);
    return isTag(control, 'select') ? project(control.selectedOptions, option => option.value) : null;
  },
  rect: element => {
    const bounds = boundsOf(element);
    return { ...bounds, x: bounds.x + scrollX, y: bounds.y + scrollY };
  },
  bounds: boundsOf,
  chainWithoutText: (element, testIdAttribute) => bestChainCode(element, testIdAttribute, true),
  frameAxes: frame => [
    pointOutside(frame, { x: 0, y: 0 }),
    pointOutside(frame, { x: 1, y: 0 }),
    pointOutside(frame, { x: 0, y: 1 }),
  ],
  bestChain: bestChainCode,
  size: element => {
    const { width, height } = boundsOf(element);
    // Layout works in fractions of a pixel that differ by browser.
    return [Math.round(width * 100) / 100, Math.round(height * 100) / 100];
  },
  childCount: element => member(element, 'childElementCount'),
  content: element => (isField(element) || isTag(element, 'select') ? element.value : renderedText(element)),
  selection: selectionOf,
  textSelection: readSelection,
  comparable: comparableOf,
  ariaTree: ariaTreeOf,
  pageFact: (_, fact) => pageFacts[fact](),
  storageItem: (_, key) => localStorage.getItem(key),
  whyNot: (element, state) => (readers[state](element, null) ? null : (denials[state]?.(element) ?? '')),
  existing: () => true,
  displayed: element => !whyHidden(element),
  inViewport: element => !whyHidden(element) && isInViewport(element),
  enabled: element => !whyDisabled(controlOf(element)),
  clickable: element =>
    !whyHidden(element, true) && !whyDisabled(controlOf(element)) && Boolean(aimAt(element, null, true).point),
  editable: element => !whyNotTyped(element),
  selected: element => selectionOf(element) === true,
  focused: element =>
    element === focusedElement() || Boolean(element.shadowRoot && takesKeys(focusedElement(), element)),
  stable: async element =>
    ['still', 'unsure'].includes(motionOf(element)) && (await staysInPlace(() => element)) && element.isConnected,
};

/**
 * @type {Record<string, ((element: Element) => string | null | undefined) | undefined>} Why a reader of a state says
 * no.
 */
export const denials = {
  displayed: whyHidden,
  editable: whyNotTyped,
  enabled: element => whyDisabled(controlOf(element)),
  clickable: element =>
    whyHidden(element, true) ?? whyDisabled(controlOf(element)) ?? `it ${aimAt(element, null, true).reason}`,
};

/** @type {Record<string, () => unknown>} What can be read from the document as a whole. */
export const pageFacts = {
  title: () => document.title,
  url: () => location.href,
  visible: () => !document.hidden,
  viewport: () => ({ url: location.href, width: innerWidth, height: innerHeight }),
  localStorage: () => itemsOf(localStorage),
  sessionStorage: () => itemsOf(sessionStorage),
  source: () =>
    (document.doctype ? new XMLSerializer().serializeToString(document.doctype) : '') +
    (document.documentElement?.outerHTML ?? ''),
  size: () => {
    const root = document.scrollingElement ?? document.documentElement;
    return { x: 0, y: 0, width: root.scrollWidth, height: root.scrollHeight };
  },
};
