// What each kind of selector finds inside a scope.
import { keep, project } from './builtins.js';
import { anchorCss, quoteCss } from './css-syntax.js';
import { selectCss } from './css.js';
import { attributeOf, matchesCss } from './dom.js';
import { isExposed } from './exposure.js';
import { isElement } from './kinds.js';
import { nameOfExposed } from './names.js';
import { labelElementsOf, labellersOf } from './relations.js';
import { canonicalRole, cssForRole, roleOf } from './roles.js';
import { statesOf } from './snapshot.js';
import { survey } from './survey.js';
import { holdsText, normalizeSpace, renderedText, writtenText } from './text.js';
import { lineage } from './tree.js';
import { selectXPath } from './xpath.js';

/** @typedef {import('./protocol.js').Link} Link */
/** @typedef {import('./tree.js').Scope} Scope */

/**
 * @param {Link} link
 * @returns {(text: string) => boolean}
 */
export function textTest({ value = '', partial, pattern }) {
  if (pattern !== undefined) {
    const expression = new RegExp(pattern);
    return text => expression.test(normalizeSpace(text));
  }
  const wanted = normalizeSpace(value);
  return text => (partial ? normalizeSpace(text).includes(wanted) : normalizeSpace(text) === wanted);
}

/**
 * @param {Element[]} matches
 * @returns {Element[]} Those that hold no other match: a text belongs to the element nearest to it.
 */
function innermost(matches) {
  const outer = new Set();
  for (const match of matches) {
    for (const ancestor of lineage(match)) {
      if (outer.has(ancestor)) break;
      if (ancestor !== match) outer.add(ancestor);
    }
  }
  return keep(matches, match => !outer.has(match));
}

/**
 * @param {Scope} scope
 * @param {Link} link
 */
function selectByText(scope, link) {
  const test = textTest(link);
  const memo = new Map();
  const candidates = selectCss(scope, link.css ?? '*:not(slot, html, head *)', false);
  // With a tag, there are few enough candidates to try the rendered text too, which differs by text-transform and
  // hidden children.
  return innermost(
    keep(
      candidates,
      element => holdsText(element) && (test(writtenText(element, memo)) || (link.css && test(renderedText(element)))),
    ),
  );
}

/**
 * @param {Element} element
 * @returns {string[]} The texts that label it.
 */
export function labelsOf(element) {
  const referenced = labellersOf(element);
  const texts = project(labelElementsOf(element), label => {
    const all = writtenText(label);
    return label.contains(element) ? all.replace(writtenText(element), '') : all;
  });
  if (referenced.length) texts.push(project(referenced, label => label.textContent).join(' '));
  if (element.hasAttribute('aria-label')) texts.push(attributeOf(element, 'aria-label') ?? '');
  return texts;
}

export const labelledCss = 'input, select, textarea, button, meter, output, progress, [aria-label], [aria-labelledby]';

/**
 * @param {Scope} scope
 * @param {string} role
 */
export function selectByRole(scope, role) {
  const wanted = canonicalRole(role);
  return keep(selectCss(scope, cssForRole(wanted), false), element => roleOf(element) === wanted && isExposed(element));
}

/**
 * @param {Scope} scope
 * @param {Link} link
 */
function selectByRoleAndName(scope, link) {
  const { value = '', name, pattern, states } = link;
  const test = textTest({ ...link, value: name ?? '' });
  const takesAnyName = name == null && pattern === undefined;
  return keep(
    selectByRole(scope, value),
    element => (takesAnyName || test(nameOfExposed(element))) && (!states || isInStates(element, states)),
  );
}

/**
 * @param {Element} element
 * @param {Record<string, string>} wanted
 */
function isInStates(element, wanted) {
  const actual = statesOf(element, roleOf(element));
  return Object.keys(wanted).every(name => (actual[name] ?? 'false') === wanted[name]);
}

/**
 * @param {string} attribute
 * @returns {(scope: Scope, link: Link) => Element[]}
 */
function byAttribute(attribute) {
  return (scope, link) => {
    const test = textTest(link);
    return keep(selectCss(scope, `[${attribute}]`, false), element => test(attributeOf(element, attribute) ?? ''));
  };
}

/**
 * @param {Scope} scope
 * @param {Link} link
 */
function selectAny(scope, { inner = [] }) {
  const lists = keep(
    project(inner, link => selectors[link.kind](scope, link, false)),
    matches => matches.length,
  );
  if (lists.length <= 1) return lists[0] ?? [];
  // The whole document, since XPath and users' strategies may leave the scope.
  const found = new Set(lists.flat());
  return keep(selectCss(document, '*', false), element => found.has(element));
}

/**
 * @param {Scope} scope
 * @param {Link} link
 */
function selectByLabel(scope, link) {
  const test = textTest(link);
  return keep(selectCss(scope, labelledCss, false), element => labelsOf(element).some(test));
}

/**
 * `aria/name`: what has that accessible name, or else what shows it as text.
 * @param {Scope} scope
 * @param {Link} link
 */
function selectByName(scope, link) {
  const test = textTest(link);
  const candidates = selectCss(scope, ':not(div, span), [role], [aria-label], [aria-labelledby], [title]', false);
  const named = keep(
    candidates,
    element =>
      (roleOf(element) || matchesCss(element, labelledCss)) && isExposed(element) && test(nameOfExposed(element)),
  );
  return named.length ? innermost(named) : keep(selectByText(scope, link), isExposed);
}

/** @type {Record<string, (scope: Scope, link: Link, firstOnly: boolean) => Element[]>} */
export const selectors = {
  css: (scope, { value = '' }, firstOnly) => selectCss(scope, value, firstOnly),
  xpath: (scope, { value = '' }) => selectXPath(scope, value),
  text: selectByText,
  name: (scope, link) => survey(() => selectByName(scope, link)),
  role: (scope, link) => survey(() => selectByRoleAndName(scope, link)),
  label: (scope, link) => survey(() => selectByLabel(scope, link)),
  placeholder: byAttribute('placeholder'),
  altText: byAttribute('alt'),
  title: byAttribute('title'),
  anyOf: selectAny,
  custom: (scope, { value = '', strategy }) => {
    const found = /** @type {any} */ (strategy?.(scope, value) ?? []);
    return keep(found.nodeType ? [found] : found, isElement);
  },
  testId: (scope, { value = '', attribute = '' }, firstOnly) =>
    selectCss(scope, `[${CSS.escape(attribute)}=${quoteCss(value)}]`, firstOnly),
};

/**
 * @param {Link} link
 * @returns {string | null} What is wrong with its syntax.
 */
export function syntaxError({ kind, value = '', css, pattern, inner }) {
  if (inner) return project(inner, syntaxError).find(message => message) ?? null;
  try {
    if (pattern) new RegExp(pattern);
    if (kind === 'xpath') selectXPath(document.createElement('div'), value);
    else if (kind === 'css' || css) document.createDocumentFragment().querySelector(anchorCss(css ?? value));
    return null;
  } catch {
    if (pattern) return 'the page cannot evaluate its pattern';
    return kind === 'xpath' ? 'it is not an XPath that finds elements' : 'it is not valid CSS';
  }
}
