// What users' copies of an element are compared by: its text or its markup, less what tells only whose copy it is.
import { keep, project } from './builtins.js';
import { isField, matchesCss, member } from './dom.js';
import { isElement, isTag, isText } from './kinds.js';
import { linesOf, textOfLines } from './lines.js';
import { selectors } from './selectors.js';
import { drawnChildren } from './tree.js';

/** @typedef {import('./protocol.js').Link} Link */
/** @typedef {{ ignored: Set<Element>, unwrapped: Set<Element> }} Exceptions */
/** @typedef {string | { tag: string, name: string, children: Part[] }} Part A text is escaped. */

const emptyElements = /^(br|img|input|hr|wbr)$/;

/**
 * @param {Element} element
 * @param {{ html: boolean, ignore?: Link, unwrap?: Link }} comparison
 */
export function comparableOf(element, { html, ignore, unwrap }) {
  if (isField(element) || isTag(element, 'select')) return element.value;
  const matchesOf = (/** @type {Link | undefined} */ link) =>
    new Set(link ? selectors[link.kind](element, link, false) : []);
  const exceptions = { ignored: matchesOf(ignore), unwrapped: matchesOf(unwrap) };
  if (html) return markupOf(partsIn(element, exceptions));
  return textOfLines(linesOf(element, inner => exceptions.ignored.has(inner))).trim();
}

/**
 * @param {Element} parent
 * @param {Exceptions} exceptions
 * @returns {Part[]}
 */
function partsIn(parent, exceptions) {
  const children = contentOf(parent, exceptions);

  // A line break that ends a block draws nothing. Editors add one to hold a line open, or behind a cursor.
  if (isTag(children[children.length - 1], 'br') && !isInline(parent)) children.pop();

  /** @type {Part[]} */
  const parts = [];
  for (const child of children) {
    if (!isElement(child)) {
      parts.push(escapeText(child.data));
      continue;
    }

    // A cursor cuts the formatting around it in two.
    const part = { tag: tagOf(child), name: child.localName, children: partsIn(child, exceptions) };
    const mayMerge = isInline(child) && !emptyElements.test(part.name);
    const heldOnlyCursor = mayMerge && part.children.length === 0 && child.hasChildNodes();
    if (heldOnlyCursor) continue;
    if (mayMerge) mergeInto(parts, part);
    else parts.push(part);
  }

  return parts;
}

/**
 * @param {Element} parent
 * @param {Exceptions} exceptions
 * @returns {(Element | Text)[]}
 */
function contentOf(parent, exceptions) {
  /** @type {(Element | Text)[]} */
  const content = [];
  for (const child of drawnChildren(parent)) {
    if (isText(child) && child.data) content.push(child);
    if (!isElement(child) || exceptions.ignored.has(child) || isCaretSupport(child)) continue;
    if (exceptions.unwrapped.has(child)) content.push(...contentOf(child, exceptions));
    else content.push(child);
  }

  return content;
}

/**
 * Editors put an image with no source beside a cursor, so that the browser's caret can pass it.
 * @param {Element} element
 */
function isCaretSupport(element) {
  return matchesCss(element, 'img:not([src], [srcset])');
}

/** @param {Element} element */
function isInline(element) {
  return getComputedStyle(element).display === 'inline';
}

/**
 * @param {Part[]} parts
 * @param {Part} part
 */
function mergeInto(parts, part) {
  const last = parts[parts.length - 1];
  const isSameTag = typeof last === 'object' && typeof part === 'object' && last.tag === part.tag;
  if (!isSameTag || emptyElements.test(part.name)) parts.push(part);
  else for (const child of part.children) mergeInto(last.children, child);
}

/** @param {Element} element */
function tagOf(element) {
  const written = project(member(element, 'attributes'), ({ name, value }) => {
    if (name === 'class') value = value.trim().split(/\s+/).sort().join(' ');
    const saysNothing = value === '' && (name === 'class' || name === 'style');
    return saysNothing ? '' : `${name}="${escapeText(value).replace(/"/g, '&quot;')}"`;
  });
  return `<${[element.localName, ...keep(written, Boolean).sort()].join(' ')}>`;
}

/**
 * @param {Part[]} parts
 * @returns {string}
 */
function markupOf(parts) {
  return project(parts, part => {
    if (typeof part === 'string') return part;
    return emptyElements.test(part.name) ? part.tag : `${part.tag}${markupOf(part.children)}</${part.name}>`;
  }).join('');
}

/** @param {string} text */
function escapeText(text) {
  return text
    .replace(/&/g, '&amp;')
    .replace(/</g, '&lt;')
    .replace(/\u00a0/g, '&nbsp;');
}
