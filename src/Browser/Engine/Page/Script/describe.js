// Short descriptions of elements, for error messages. They never include a field's value.
import { attributeOf, matchesCss } from './dom.js';
import { normalizeSpace, writtenText } from './text.js';

/**
 * @param {string} text
 * @param {number} [limit]
 */
export function abbreviate(text, limit = 60) {
  if (text.length <= limit) return text;
  // Cutting between words leaves no half of a secret that the client could not recognise and mask.
  return `${text.slice(0, limit + 1).replace(/\s*\S*$/, '')}…`;
}

/** @param {Element} element */
export function describeElement(element) {
  let tag = element.localName;
  for (const name of ['id', 'class', 'data-testid', 'name', 'role']) {
    const value = attributeOf(element, name);
    if (value) tag += ` ${name}="${abbreviate(value)}"`;
  }
  const text = matchesCss(element, 'html, body, textarea') ? '' : abbreviate(normalizeSpace(writtenText(element)), 40);
  return text ? `<${tag}>${text}</${element.localName}>` : `<${tag}>`;
}
