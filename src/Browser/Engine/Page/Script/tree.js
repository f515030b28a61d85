// Walking the document through open shadow roots.
import { member } from './dom.js';
import { isElement, isTag, showElements } from './kinds.js';

/** @typedef {Document | Element | ShadowRoot} Scope */

/**
 * @type {Set<(root: ShadowRoot) => void>} Waits listen here, because no mutation observer sees into a shadow root by
 * itself.
 */
export const shadowRootListeners = new Set();

/** @param {Element} element */
export function shadowOf(element) {
  const root = member(element, 'shadowRoot');
  if (root) for (const listener of shadowRootListeners) listener(root);
  return root;
}

/**
 * Lazy, so that a match in the light tree costs no walk.
 * @param {Scope} scope
 * @returns {Generator<Scope>} The scope, then each open shadow root under it.
 */
export function* rootsUnder(scope) {
  yield scope;
  const walker = document.createTreeWalker(scope, showElements);
  for (
    let node = isElement(scope) ? /** @type {Node | null} */ (scope) : walker.nextNode();
    node;
    node = walker.nextNode()
  ) {
    const root = shadowOf(/** @type {Element} */ (node));
    if (root) yield* rootsUnder(root);
  }
}

/**
 * @param {Element} element
 * @returns {Element | null} Its parent, or the host of its shadow root.
 */
export function parentOrHost(element) {
  return member(element, 'parentElement') ?? /** @type {ShadowRoot | null} */ (element.parentNode)?.host ?? null;
}

/**
 * @param {Element | null} element
 * @returns {Generator<Element>} The element and all that it is drawn inside, slots included.
 */
export function* lineage(element) {
  for (let current = element; current; current = member(current, 'assignedSlot') ?? parentOrHost(current))
    yield current;
}

/**
 * @param {Element | null} inner
 * @param {Element} outer
 */
export function isWithin(inner, outer) {
  for (const ancestor of lineage(inner)) if (ancestor === outer) return true;
  return false;
}

/**
 * @param {Element} element
 * @returns {Node[] | NodeListOf<ChildNode>} What is drawn inside it: its shadow tree, slotted nodes or children.
 */
export function drawnChildren(element) {
  const slotted = isTag(element, 'slot') ? element.assignedNodes() : [];
  return slotted.length ? slotted : (shadowOf(element) ?? element).childNodes;
}

/** @returns {Element | null} The focused element, however deep in shadow roots. */
export function focusedElement() {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}
