// Roles and accessible names. The library computes names; the roles that it leaves out, or that depend on context, are
// here.
import { attributeOf, matchesCss } from './dom.js';
import { normalizeSpace } from './text.js';
import { lineage } from './tree.js';
import { loadAccessibilityLibrary } from './vendor/dom-accessibility-api.js';

/**
 * @type {{ getRole: (element: Element) => string | null, computeAccessibleName: (element: Element, options: object) =>
 * string } | undefined}
 */
let accessibilityLibrary;

function accessibility() {
  return (accessibilityLibrary ??= /** @type {any} */ (loadAccessibilityLibrary()));
}

/** @type {Record<string, string | undefined>} From ARIA in HTML. */
const rolesByTag = {
  address: 'group',
  blockquote: 'blockquote',
  caption: 'caption',
  code: 'code',
  del: 'deletion',
  dfn: 'term',
  em: 'emphasis',
  hgroup: 'group',
  ins: 'insertion',
  mark: 'mark',
  meter: 'meter',
  p: 'paragraph',
  s: 'deletion',
  search: 'search',
  strong: 'strong',
  sub: 'subscript',
  sup: 'superscript',
  time: 'time',
};

/**
 * @param {Element} element
 * @returns {string | undefined} The implicit role where the library has none or a wrong one; empty for no role.
 */
function implicitRole(element) {
  switch (element.localName) {
    case 'header':
    case 'footer':
      return element.parentElement?.closest('article, aside, main, nav, section') ? '' : undefined;
    case 'section':
      return matchesCss(element, '[aria-label], [aria-labelledby], [title]') ? undefined : '';
    case 'th':
      return matchesCss(element, '[scope^=row]') ||
        (!element.hasAttribute('scope') && element.parentElement?.querySelector(':scope > td'))
        ? 'rowheader'
        : undefined;
    case 'td':
      return matchesCss(element.closest('table'), '[role=grid], [role=treegrid]') ? 'gridcell' : undefined;
    case 'input':
      return { password: 'textbox', file: 'button' }[/** @type {HTMLInputElement} */ (element).type];
    case 'html':
    case 'body':
    case 'legend':
      return '';
    default:
      return rolesByTag[element.localName];
  }
}

/**
 * @param {Element} element
 * @returns {string} Empty for an element with no role of its own.
 */
export function roleOf(element) {
  return (element.hasAttribute('role') ? undefined : implicitRole(element)) ?? accessibility().getRole(element) ?? '';
}

/** @param {Element} element */
export function nameOf(element) {
  const name = normalizeSpace(
    accessibility().computeAccessibleName(element, { computedStyleSupportsPseudoElements: true }),
  );
  return (
    name || (matchesCss(element, 'input, textarea') ? normalizeSpace(attributeOf(element, 'placeholder') ?? '') : '')
  );
}

/**
 * @param {Element} element
 * @returns {boolean} Whether it is in the accessibility tree.
 */
export function isExposed(element) {
  let rendered = false;
  for (const ancestor of lineage(element)) {
    if (attributeOf(ancestor, 'aria-hidden') === 'true') return false;
    if (
      rendered ||
      matchesCss(ancestor, 'select option, select optgroup') ||
      getComputedStyle(ancestor).display === 'contents'
    )
      continue;
    if (!ancestor.checkVisibility({ visibilityProperty: true })) return false;
    rendered = true;
  }
  return true;
}
