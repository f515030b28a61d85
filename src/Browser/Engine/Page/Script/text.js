// The text of an element: as it is written, and as it is rendered.
import { member } from './dom.js';
import { isElement, isHtml, isTag, isText, showElements } from './kinds.js';
import { drawnChildren, lineage } from './tree.js';

const tagsWithoutText = new Set(['script', 'style', 'noscript', 'template', 'head']);

/** @param {string} text */
export function normalizeSpace(text) {
  return text
    .replace(/[\u200b\u00ad]/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}

/** @param {Element} element */
export function holdsText(element) {
  return !tagsWithoutText.has(element.localName);
}

/**
 * @param {Element} element
 * @returns {string | null} The label of an input that is a button.
 */
function buttonInputText(element) {
  return isTag(element, 'input') && ['button', 'submit', 'reset'].includes(element.type) ? element.value : null;
}

/**
 * Needs no layout, and includes what is hidden.
 * @param {Node} node
 * @param {Map<Node, string>} [memo] Makes asking for every element of a tree linear.
 * @returns {string}
 */
export function writtenText(node, memo) {
  if (!isElement(node)) return isText(node) ? node.data : '';
  let text = memo?.get(node) ?? buttonInputText(node);
  if (text !== null) return text;
  text = node.localName === 'br' ? ' ' : '';
  if (holdsText(node)) text += isLeaf(node) ? member(node, 'textContent') : textOfChildren(node, memo);
  memo?.set(node, text);
  return text;
}

/**
 * @param {Element} element
 * @returns {boolean} Whether it draws only its own text nodes, as most elements do, which then need no walk.
 */
function isLeaf(element) {
  return !member(element, 'firstElementChild') && element.localName !== 'slot' && !member(element, 'shadowRoot');
}

/**
 * @param {Element} element
 * @param {Map<Node, string>} [memo]
 */
function textOfChildren(element, memo) {
  const children = drawnChildren(element);
  let text = '';
  // By index, since a node list's iterator is slow.
  for (let i = 0; i < children.length; i++) text += writtenText(children[i], memo);
  return text;
}

/**
 * Like `innerText`, but through shadow roots, and empty for what is not rendered.
 * @param {Element} element
 */
export function renderedText(element) {
  if (isTag(element, 'option')) return normalizeSpace(element.label);
  if (isTag(element, 'title')) return normalizeSpace(element.text);
  const text = drawnText(element, hostsAndSlotsAbove(element));
  return text.includes('\0') ? text.replace(/[ \0]*\0[ \0]*/g, '\n').trim() : text.trim();
}

/**
 * @param {Element} element
 * @returns {Set<Element> | null} The elements here whose `innerText` would miss a shadow tree or a slot.
 */
function hostsAndSlotsAbove(element) {
  /** @type {Set<Element> | null} */
  let found = null;
  const visit = (/** @type {Element} */ current) => {
    if (!member(current, 'shadowRoot') && current.localName !== 'slot') return;
    found ??= new Set();
    for (
      let above = /** @type {Element | null} */ (current);
      above && !found.has(above);
      above = above === element ? null : member(above, 'parentElement')
    )
      found.add(above);
  };
  visit(element);
  if (element.firstElementChild) {
    const walker = document.createTreeWalker(element, showElements);
    while (walker.nextNode()) visit(/** @type {Element} */ (walker.currentNode));
  }
  return found;
}

/**
 * @param {Element} element
 * @param {Set<Element> | null} composed
 * @returns {string} With \0 at the edges of blocks, so that neighbouring edges make one line break.
 */
function drawnText(element, composed) {
  const boxed = element.checkVisibility();
  if (boxed && !composed?.has(element) && isHtml(element)) return element.innerText;
  const style = getComputedStyle(element);
  if (!boxed && (style.display !== 'contents' || !hasBoxedAncestor(element))) return '';
  let text = '';
  for (const child of drawnChildren(element)) {
    if (isElement(child)) {
      const inner =
        child.localName === 'br'
          ? '\n'
          : drawnText(child, child.parentNode === element ? composed : hostsAndSlotsAbove(child));
      text += inner && !/^(inline|contents)/.test(getComputedStyle(child).display) ? `\0${inner}\0` : inner;
    } else if (isText(child) && style.visibility === 'visible') {
      const piece = child.data;
      text += style.whiteSpace.startsWith('pre')
        ? piece
        : piece.replace(/[ \t\r\n]+/g, ' ').replace(text.endsWith(' ') ? /^ / : /^$/, '');
    }
  }
  return text;
}

/** @param {Element} element One with `display: contents`. */
function hasBoxedAncestor(element) {
  for (const ancestor of lineage(element))
    if (getComputedStyle(ancestor).display !== 'contents') return ancestor.checkVisibility();
  return false;
}

/**
 * FNV-1a.
 * @param {string} text
 * @param {number} [seed]
 */
export function hashText(text, seed = 0) {
  let hash = 0x811c9dc5 ^ seed;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash;
}
