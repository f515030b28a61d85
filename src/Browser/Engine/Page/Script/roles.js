// An element's role, after WAI-ARIA, HTML-AAM and SVG-AAM.
import { attributeOf, matchesCss, member } from './dom.js';
import { isHtml, isTag } from './kinds.js';
import { labellersOf, ownerOf } from './relations.js';
import { survey, surveyed } from './survey.js';
import { writtenText } from './text.js';
import { lineage, parentOrHost } from './tree.js';

/** Those of WAI-ARIA and of its modules for graphics and publishing, but for the abstract ones. */
const knownRoles = new Set(
  `alert alertdialog application article banner blockquote button caption cell checkbox code columnheader combobox
  comment complementary contentinfo definition deletion dialog document emphasis feed figure form generic grid gridcell
  group heading img insertion link list listbox listitem log main mark marquee math menu menubar menuitem
  menuitemcheckbox menuitemradio meter navigation none note option paragraph progressbar radio radiogroup region row
  rowgroup rowheader scrollbar search searchbox sectionfooter sectionheader separator slider spinbutton status strong
  subscript suggestion superscript switch tab table tablist tabpanel term textbox time timer toolbar tooltip tree
  treegrid treeitem graphics-document graphics-object graphics-symbol doc-abstract doc-acknowledgments doc-afterword
  doc-appendix doc-backlink doc-biblioentry doc-bibliography doc-biblioref doc-chapter doc-colophon doc-conclusion
  doc-cover doc-credit doc-credits doc-dedication doc-endnote doc-endnotes doc-epigraph doc-epilogue doc-errata
  doc-example doc-footnote doc-foreword doc-glossary doc-glossref doc-index doc-introduction doc-noteref doc-notice
  doc-pagebreak doc-pagefooter doc-pageheader doc-pagelist doc-part doc-preface doc-prologue doc-pullquote doc-qna
  doc-subtitle doc-tip doc-toc`.split(/\s+/),
);

/**
 * @param {string} pairs Such as `hr:separator main`, where a word alone stands for itself.
 * @returns {Map<string, string>}
 */
function roleTable(pairs) {
  const table = new Map();
  for (const [, key, role] of pairs.matchAll(/(\w+):?(\w*)/g)) table.set(key, role || key);
  return table;
}

const roleSynonyms = roleTable('directory:list image:img presentation:none');

const rolesByTag = roleTable(
  `address:group article blockquote button code datalist:listbox dd:definition del:deletion details:group dfn:term
  dialog dir:list dt:term em:emphasis fieldset:group figcaption:caption figure form h1:heading h2:heading h3:heading
  h4:heading h5:heading h6:heading hgroup:group hr:separator ins:insertion main mark menu:list meter nav:navigation
  ol:list optgroup:group option output:status p:paragraph progress:progressbar s:deletion search strong sub:subscript
  sup:superscript table textarea:textbox time ul:list`,
);

/** Any other is a text box, so that passwords and dates, for which ARIA has no role, can be found too. */
const rolesByInputType = roleTable(
  `button checkbox file:button image:button number:spinbutton radio range:slider reset:button search:searchbox
  submit:button`,
);

const rolesByTablePart = roleTable('caption tbody:rowgroup td:cell tfoot:rowgroup th:cell thead:rowgroup tr:row');

const globalAriaAttributes = new Set(
  `atomic braillelabel brailleroledescription busy controls current describedby description details dropeffect flowto
  grabbed keyshortcuts label labelledby live owns relevant roledescription`.split(/\s+/),
);

const focusableCss = `:any-link, :is(button, input, select, textarea):enabled, details > summary:first-of-type, iframe,
  audio[controls], video[controls], [contenteditable]:not([contenteditable=false i])`;

/**
 * @param {string} role In lower case.
 * @returns {string} The one name that we give to it and its synonyms.
 */
export function canonicalRole(role) {
  return roleSynonyms.get(role) ?? role;
}

/**
 * @param {string} role A canonical one.
 * @returns {string} CSS for all that may have it. The browser rules out most of a page far sooner than `roleOf` does.
 */
export function cssForRole(role) {
  const others = ['div', 'span', 'b', 'i'];
  for (const [tag, itsRole] of rolesByTag) if (itsRole !== role) others.push(tag);
  if (role !== 'listitem' && role !== 'none') others.push('li');
  return `:not(${others.join()}), [role]`;
}

/** @param {Element} element */
function isFocusable(element) {
  return matchesCss(element, focusableCss) || /^\s*[-+]?\d/.test(attributeOf(element, 'tabindex') ?? '');
}

/**
 * @param {Element} element
 * @returns {boolean} Whether it stays in the accessibility tree even if it is marked as presentational.
 */
function resistsPresentation(element) {
  for (const { name, value } of member(element, 'attributes'))
    if (name.startsWith('aria-') && globalAriaAttributes.has(name.slice(5)) && value.trim()) return true;
  return isFocusable(element);
}

/**
 * Names depend on roles, so this judges without computing one.
 * @param {Element} element
 */
function isNamedByAuthor(element) {
  const textlessCss = '[aria-label], [alt], [title], input';
  return Boolean(
    attributeOf(element, 'aria-label')?.trim() ||
    attributeOf(element, 'title')?.trim() ||
    labellersOf(element).some(
      label => writtenText(label).trim() || matchesCss(label, textlessCss) || label.querySelector(textlessCss),
    ),
  );
}

/**
 * @param {Element} element
 * @param {(role: string) => boolean} [fits]
 * @returns {string} The first role in its attribute that exists and fits.
 */
function declaredRole(element, fits = () => true) {
  for (const token of attributeOf(element, 'role')?.split(/[ \t\n\f\r]+/) ?? []) {
    const role = canonicalRole(token.toLowerCase());
    if (knownRoles.has(role) && fits(role)) return role;
  }
  return '';
}

/**
 * @param {Element} element
 * @param {boolean} mainCounts
 * @returns {boolean} Whether it belongs to a part of the page, and not to the whole.
 */
function isInSection(element, mainCounts) {
  for (const ancestor of lineage(element)) {
    if (ancestor === element) continue;
    const kind = declaredRole(ancestor) || ancestor.localName;
    if (/^(article|aside|complementary|nav|navigation|region|section)$/.test(kind)) return true;
    if (kind === 'main') return mainCounts;
  }
  return false;
}

/**
 * @param {Element} part One that a list or a table requires.
 * @returns {string} Its role where the list or table is presentational.
 */
function inheritedPresentation(part) {
  return isFocusable(part) ? '' : 'none';
}

/**
 * @param {Element} item
 * @returns {string}
 */
function listItemRole(item) {
  for (const ancestor of lineage(ownerOf(item) ?? member(item, 'assignedSlot') ?? parentOrHost(item))) {
    const role = roleOf(ancestor);
    if (role === 'list') return 'listitem';
    if (matchesCss(ancestor, 'ul, ol, menu')) return role === 'none' ? inheritedPresentation(item) : '';
  }
  // HTML-AAM makes an item in no list generic, but Chromium does not, and nor would its author.
  return 'listitem';
}

/**
 * @param {Element} row
 * @returns {boolean} An empty first cell does not count: it is the corner between two kinds of header.
 */
function hasDataCells(row) {
  for (const cell of member(row, 'children')) {
    if (isTag(cell, 'td') && (cell.previousElementSibling || cell.firstElementChild || cell.textContent?.trim()))
      return true;
  }
  return false;
}

/** @param {Element} part */
function tablePartRole(part) {
  const table = part.closest('table');
  const tableRole = table ? roleOf(table) : 'table';
  if (tableRole === 'none') return inheritedPresentation(part);
  if (!/^(table|grid|treegrid)$/.test(tableRole)) return '';
  if (isTag(part, 'td') && tableRole !== 'table') return 'gridcell';
  if (!isTag(part, 'th')) return rolesByTablePart.get(part.localName) ?? '';
  const headsRow = part.scope
    ? part.scope.startsWith('row')
    : part.parentElement && surveyed(hasDataCells, part.parentElement);
  return headsRow ? 'rowheader' : 'columnheader';
}

/** @param {HTMLInputElement} input */
function inputRole(input) {
  if (input.type === 'hidden') return '';
  if (/^(text|search|tel|url|email)$/.test(input.type) && input.list) return 'combobox';
  return rolesByInputType.get(input.type) ?? 'textbox';
}

/**
 * @param {Element} element
 * @returns {string} The text of the `title` element that names a part of a drawing.
 */
export function svgTitleOf(element) {
  for (const child of element.children) if (child.localName === 'title') return child.textContent ?? '';
  return '';
}

/** @param {Element} element One of SVG or MathML. */
function foreignRole(element) {
  const tag = element.localName;
  if (tag === 'math') return tag;
  if (tag === 'a' && matchesCss(element, '[*|href]')) return 'link';
  // SVG-AAM makes a drawing a graphics document, but Chromium and Playwright make it an image.
  if (tag === 'svg' && !matchesCss(element, 'svg *')) return 'img';
  // Its parts are decoration until their author says something about them.
  if (!svgTitleOf(element).trim() && !resistsPresentation(element)) return '';
  if (/^(svg|image)$/.test(tag)) return 'img';
  if (/^(a|g|foreignObject|text|textPath|tspan)$/.test(tag)) return 'group';
  if (tag === 'use') return 'graphics-object';
  return /^(circle|ellipse|line|path|polygon|polyline|rect)$/.test(tag) ? 'graphics-symbol' : '';
}

/**
 * @param {Element} element
 * @returns {string}
 */
function implicitRole(element) {
  if (!isHtml(element)) return foreignRole(element);
  if (isTag(element, 'input')) return inputRole(element);
  if (isTag(element, 'select')) return element.multiple || element.size > 1 ? 'listbox' : 'combobox';
  const tag = element.localName;
  switch (tag) {
    case 'a':
    case 'area':
      return matchesCss(element, '[href]') ? 'link' : '';
    case 'aside':
      return !isInSection(element, false) || isNamedByAuthor(element) ? 'complementary' : '';
    case 'footer':
      return isInSection(element, true) ? '' : 'contentinfo';
    case 'header':
      return isInSection(element, true) ? '' : 'banner';
    case 'img':
      return attributeOf(element, 'alt') === '' && !resistsPresentation(element) ? 'none' : 'img';
    case 'li':
      return listItemRole(element);
    case 'section':
      return isNamedByAuthor(element) ? 'region' : '';
    case 'summary':
      return matchesCss(element, 'details > summary:first-of-type') ? 'button' : '';
    default:
      return rolesByTablePart.has(tag) ? tablePartRole(element) : (rolesByTag.get(tag) ?? '');
  }
}

/** @param {Element} element */
function findRole(element) {
  const role = declaredRole(element, each => (each !== 'region' && each !== 'form') || isNamedByAuthor(element));
  return !role || (role === 'none' && resistsPresentation(element)) ? implicitRole(element) : role;
}

/**
 * @param {Element} element
 * @returns {string} Empty for an element with no role of its own.
 */
export function roleOf(element) {
  return survey(() => surveyed(findRole, element));
}

/**
 * @param {string} role
 * @returns {boolean} Whether it says nothing about an element, which is then only its content.
 */
export function isPlainRole(role) {
  return !role || role === 'generic' || role === 'none';
}
