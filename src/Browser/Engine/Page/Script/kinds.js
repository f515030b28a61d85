// What kind of thing a node is, without the DOM's class names. Where this script shares the page's world, the page may
// have its own `Node`, `Element`, `Text` or `Event`, and a node that another window made has that window's classes.

const htmlNamespace = 'http://www.w3.org/1999/xhtml';
export const elementPrototype = /** @type {Element} */ (Object.getPrototypeOf(document.createElementNS(null, 'any')));
/** For a tree walker. */
export const showElements = 1;

/**
 * @param {any} node
 * @returns {node is Element}
 */
export function isElement(node) {
  // A form's control named "nodeType" hides that member.
  return node?.nodeType === 1 || isTag(node, 'form');
}

/**
 * @param {any} node
 * @returns {node is Text}
 */
export function isText(node) {
  return node?.nodeType === 3;
}

/**
 * @param {any} node
 * @returns {node is Comment}
 */
export function isComment(node) {
  return node?.nodeType === 8;
}

/**
 * @param {any} node
 * @returns {node is ShadowRoot}
 */
export function isShadowRoot(node) {
  return node?.nodeType === 11 && Boolean(node.host);
}

/**
 * @param {any} node
 * @returns {node is HTMLElement}
 */
export function isHtml(node) {
  return node?.namespaceURI === htmlNamespace && 'style' in node;
}

/**
 * @template {keyof HTMLElementTagNameMap} Name
 * @param {any} node
 * @param {Name} name
 * @returns {node is HTMLElementTagNameMap[Name]}
 */
export function isTag(node, name) {
  return node?.localName === name && node.namespaceURI === htmlNamespace;
}

/**
 * @param {string} type
 * @param {CustomEventInit} [init]
 * @returns {Event} One of the browser's own, which carries a `detail` if it is given one.
 */
export function newEvent(type, init = {}) {
  const sample = document.createEvent('detail' in init ? 'CustomEvent' : 'Event');
  return Reflect.construct(sample.constructor, [type, init]);
}
