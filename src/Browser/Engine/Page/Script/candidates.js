// The selectors that could stand for an element in its best chain, the most telling first.
import { keep, project } from './builtins.js';
import { quoteCss } from './css-syntax.js';
import { attributeOf, matchesCss } from './dom.js';
import { isExposed } from './exposure.js';
import { isElement, isHtml, isText } from './kinds.js';
import { nameOfExposed } from './names.js';
import { roleOf } from './roles.js';
import { labelsOf } from './selectors.js';
import { isStableClass, isStableName, isStableText } from './stable-names.js';
import { holdsText, normalizeSpace, writtenText } from './text.js';
import { drawnChildren } from './tree.js';

/** @typedef {import('./protocol.js').Link} Link */

/** Their names are all the text inside them, which changes with any part of it. */
const rolesNamedByParts = /^(row|rowgroup|listitem)$/;
const regionRoles =
  /^(alertdialog|article|banner|complementary|contentinfo|dialog|form|grid|group|list|listbox|log|main|menu|menubar|navigation|radiogroup|region|search|table|tablist|tabpanel|toolbar|tree|treegrid)$/;

/** @param {string} value */
function cssCandidate(value) {
  return { kind: 'css', value };
}

/**
 * @param {Element} element
 * @returns {string} Empty where a role selector would not find it, or would say nothing.
 */
function tellingRoleOf(element) {
  const role = roleOf(element);
  return role && role !== 'generic' && role !== 'none' && isExposed(element) ? role : '';
}

/** @param {Element} element */
function holdsUsersText(element) {
  return matchesCss(element, 'textarea, select') || (isHtml(element) && element.isContentEditable);
}

/**
 * @param {Element} element
 * @returns {boolean} False for what only holds other things, whose texts run together.
 */
function isOneText(element) {
  if (matchesCss(element, 'html, body')) return false;
  const pieces = keep(drawnChildren(element), child => writtenText(child).trim());
  return pieces.some(isText) || (pieces.length < 2 && pieces.every(piece => isElement(piece) && isOneText(piece)));
}

/**
 * @param {Element} element
 * @param {string} attribute
 * @returns {Link[]}
 */
function testIdCandidates(element, attribute) {
  const value = attributeOf(element, attribute);
  return value?.trim() && isStableText(value) ? [{ kind: 'testId', value, attribute }] : [];
}

/**
 * What a person would call it.
 * @param {Element} element
 * @param {import('./best-chain.js').ChainOptions} options
 * @returns {Link[]}
 */
export function spokenCandidates(element, { testIdAttribute, ignoresText }) {
  const links = testIdCandidates(element, testIdAttribute);
  const text = holdsUsersText(element) ? '' : normalizeSpace(writtenText(element));
  const role = tellingRoleOf(element);
  const name = role && !rolesNamedByParts.test(role) ? normalizeSpace(nameOfExposed(element)) : '';
  if (isStableText(name) && !(ignoresText && name === text)) links.push({ kind: 'role', value: role, name });
  for (const label of labelsOf(element)) links.push({ kind: 'label', value: normalizeSpace(label) });
  for (const [kind, attribute] of Object.entries({ placeholder: 'placeholder', altText: 'alt', title: 'title' }))
    links.push({ kind, value: normalizeSpace(attributeOf(element, attribute) ?? '') });
  if (!ignoresText && isOneText(element))
    links.push({ kind: 'text', value: text }, { kind: 'text', value: text, css: CSS.escape(element.localName) });
  return keep(links, link => isStableText(link.value ?? ''));
}

/**
 * @param {Element} element
 * @returns {Link[]} Its id and its field's name, if somebody chose them.
 */
export function namedCandidates(element) {
  const [id, name] = [attributeOf(element, 'id') ?? '', attributeOf(element, 'name') ?? ''];
  const links = isStableName(id) ? [cssCandidate(`#${CSS.escape(id)}`)] : [];
  if (isStableName(name)) links.push(cssCandidate(`${CSS.escape(element.localName)}[name=${quoteCss(name)}]`));
  return links;
}

/**
 * @param {Element} element
 * @returns {Link[]}
 */
export function classCandidates(element) {
  const classes = keep(attributeOf(element, 'class')?.match(/\S+/g) ?? [], isStableClass);
  return project(classes.slice(0, 4), name => cssCandidate(`.${CSS.escape(name)}`));
}

/**
 * What kind of thing it is. The last of these finds any element.
 * @param {Element} element
 * @returns {Link[]}
 */
export function kindCandidates(element) {
  const tag = CSS.escape(element.localName);
  const links = [];
  for (const attribute of matchesCss(element, 'a, iframe') ? ['href', 'src'] : ['type']) {
    const value = attributeOf(element, attribute) ?? '';
    if (/^[a-z/#][a-z/._-]{0,59}$/i.test(value)) links.push(cssCandidate(`${tag}[${attribute}=${quoteCss(value)}]`));
  }
  const role = tellingRoleOf(element);
  return [...links, ...(role ? [{ kind: 'role', value: role }] : []), ...classCandidates(element), cssCandidate(tag)];
}

/**
 * What names a part of the page, inside which to look for something else.
 * @param {Element} element
 * @param {import('./best-chain.js').ChainOptions} options
 * @returns {Link[]}
 */
export function regionCandidates(element, { testIdAttribute }) {
  const links = testIdCandidates(element, testIdAttribute);
  const role = regionRoles.test(roleOf(element)) ? tellingRoleOf(element) : '';
  const name = role && normalizeSpace(nameOfExposed(element));
  if (isStableText(name)) links.push({ kind: 'role', value: role, name });
  links.push(...namedCandidates(element));
  if (role && !/^(article|group|list)$/.test(role)) links.push({ kind: 'role', value: role });
  if (element.localName.includes('-')) links.push(cssCandidate(CSS.escape(element.localName)));
  return links;
}

/**
 * @param {Element} element
 * @param {import('./best-chain.js').ChainOptions} options
 * @returns {Link | undefined} What finds it and its like, if it is a row, a card or a section among others.
 */
export function rowCandidate(element, { testIdAttribute }) {
  const role = tellingRoleOf(element);
  const [testId] = testIdCandidates(element, testIdAttribute);
  if (/^(row|listitem|article|treeitem)$/.test(role)) return testId ?? { kind: 'role', value: role };
  const [link = cssCandidate(CSS.escape(element.localName))] = classCandidates(element);
  const hasTwin = [element.previousElementSibling, element.nextElementSibling].some(
    sibling => sibling?.localName === element.localName && matchesCss(sibling, link.value ?? ''),
  );
  return hasTwin && !/^(div|span|td|th)$/.test(link.value ?? '') ? (testId ?? link) : undefined;
}

/**
 * @param {Element} row
 * @returns {string[]} The first few pieces of text in it, by which it might be told from other rows.
 */
export function textsOfRow(row) {
  /** @type {string[]} */
  const texts = [];
  const visit = (/** @type {Node} */ node) => {
    const text = isText(node) ? normalizeSpace(node.data) : '';
    if (isStableText(text)) texts.push(text);
    if (!isElement(node) || !holdsText(node) || holdsUsersText(node)) return;
    for (const child of drawnChildren(node)) if (texts.length < 6) visit(child);
  };
  visit(row);
  // A number at the start of a row is mostly its position.
  return [...keep(texts, text => !/^\d+\.?$/.test(text)), ...keep(texts, text => /^\d+\.?$/.test(text))];
}
