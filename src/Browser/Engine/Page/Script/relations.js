// The elements that label or own another.
import { keep, project } from './builtins.js';
import { attributeOf, matchesCss } from './dom.js';
import { isExposed } from './exposure.js';
import { isElement } from './kinds.js';
import { surveyed } from './survey.js';
import { drawnChildren, parentOrHost } from './tree.js';

/** @param {Element} element */
function treeOf(element) {
  return /** @type {Document | ShadowRoot} */ (element.getRootNode());
}

/**
 * @param {Element} element
 * @param {string} attribute One that lists ids.
 */
function referencedBy(element, attribute) {
  const ids = attributeOf(element, attribute)?.match(/\S+/g) ?? [];
  const found = project(ids, id => treeOf(element).getElementById(id));
  return /** @type {Element[]} */ (keep(found, target => target));
}

/**
 * @param {Element} element
 * @returns {Element[]} What its `aria-labelledby` names. A script that gives elements leaves the attribute empty.
 */
export function labellersOf(element) {
  return attributeOf(element, 'aria-labelledby') === ''
    ? [...(Reflect.get(element, 'ariaLabelledByElements') ?? [])]
    : referencedBy(element, 'aria-labelledby');
}

/**
 * @param {Element} element
 * @returns {Element | null} What it draws a copy of, if it is SVG's `use`.
 */
export function originalOf(element) {
  const address = element.localName === 'use' && (attributeOf(element, 'href') ?? attributeOf(element, 'xlink:href'));
  return address && address[0] === '#' ? treeOf(element).getElementById(address.slice(1)) : null;
}

/** @param {ParentNode} tree */
function labelsByControl(tree) {
  /** @type {Map<Element | null, Element[]>} */
  const labels = new Map();
  for (const label of tree.querySelectorAll('label')) {
    const { control } = label;
    if (!labels.get(control)?.push(label)) labels.set(control, [label]);
  }
  return labels;
}

/**
 * Like `element.labels`, for which a browser walks the whole tree again for each element.
 * @param {Element} element
 */
export function labelElementsOf(element) {
  const isLabelable = /^(button|input|meter|output|progress|select|textarea)$|-/.test(element.localName);
  return (isLabelable && surveyed(labelsByControl, treeOf(element)).get(element)) || [];
}

/**
 * @param {ParentNode} tree
 * @returns {Map<Element, Element>} The owner of each element that `aria-owns` moves. The first claim holds.
 */
function ownersIn(tree) {
  const owners = new Map();
  for (const owner of tree.querySelectorAll('[aria-owns]')) {
    if (matchesCss(owner, 'input, textarea, img') || !isExposed(owner)) continue;
    for (const owned of referencedBy(owner, 'aria-owns')) {
      // Nothing can own what it is inside.
      let above = /** @type {Element | null} */ (owner);
      while (above && above !== owned) above = owners.get(above) ?? parentOrHost(above);
      if (!above && !owners.has(owned)) owners.set(owned, owner);
    }
  }
  return owners;
}

/**
 * @param {Element} element
 * @returns {Element | undefined} What has taken it with `aria-owns`.
 */
export function ownerOf(element) {
  return attributeOf(element, 'id') ? surveyed(ownersIn, treeOf(element)).get(element) : undefined;
}

/**
 * @param {Element} element
 * @returns {Node[]} What is drawn inside it and no other owns, then what it owns.
 */
export function ariaChildren(element) {
  const children = keep(drawnChildren(element), child => !isElement(child) || !ownerOf(child));
  for (const owned of new Set(referencedBy(element, 'aria-owns'))) if (ownerOf(owned) === element) children.push(owned);
  return children;
}
