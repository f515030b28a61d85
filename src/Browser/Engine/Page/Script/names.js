// An element's accessible name, after the Accessible Name Computation, HTML-AAM and SVG-AAM.
import { project } from './builtins.js';
import { attributeOf, isField, matchesCss, member } from './dom.js';
import { isExposed, isPruned, showsOwnText } from './exposure.js';
import { generatedText, spacedByDisplay } from './generated.js';
import { isElement, isHtml, isTag, isText } from './kinds.js';
import { ariaChildren, labelElementsOf, labellersOf, originalOf, ownerOf } from './relations.js';
import { roleOf, svgTitleOf } from './roles.js';
import { survey } from './survey.js';
import { holdsText, normalizeSpace } from './text.js';

/**
 * @typedef {object} Naming How the computation of a name came to an element.
 * @property {Element} root What is being named.
 * @property {Set<Element>} used Each element gives its text once, which also ends cycles.
 * @property {boolean} [isReferenced] Through `aria-labelledby`, which is followed only one step.
 * @property {boolean} [takesHidden] Through a label that is hidden itself, so that all in it counts.
 */

const rolesNamedByContent = new Set(
  `button cell checkbox columnheader comment gridcell heading link menuitem menuitemcheckbox menuitemradio option radio
  row rowheader switch tab tooltip treeitem doc-backlink doc-biblioref doc-glossref doc-noteref`.split(/\s+/),
);
const rolesWithRange = new Set(['meter', 'progressbar', 'scrollbar', 'slider', 'spinbutton']);
const rolesWithValue = new Set(['combobox', 'listbox', 'searchbox', 'textbox', ...rolesWithRange]);
const captionTags = new Map([
  ['fieldset', 'legend'],
  ['figure', 'figcaption'],
  ['table', 'caption'],
]);

/**
 * @param {string | null | undefined} text
 * @returns {string} Empty if it is blank. Otherwise set apart, as browsers do with text that stands for an element.
 */
function asPhrase(text) {
  return text?.trim() ? ` ${text} ` : '';
}

/**
 * @param {Iterable<Element>} labels
 * @param {Naming} naming
 */
function textOfLabels(labels, naming) {
  return asPhrase(project(labels, label => textFor(label, { ...naming, takesHidden: !isExposed(label) })).join(' '));
}

/**
 * @param {Element} element
 * @returns {Generator<Element>}
 */
function* chosenOptions(element) {
  for (const child of ariaChildren(element)) {
    if (!isElement(child)) continue;
    if (matchesCss(child, 'option:checked, [aria-selected=true i]')) yield child;
    else yield* chosenOptions(child);
  }
}

/**
 * @param {Element} control One that is a part of another element's name.
 * @param {string} role
 * @param {Naming} naming
 */
function embeddedValue(control, role, naming) {
  const declared =
    rolesWithRange.has(role) && (attributeOf(control, 'aria-valuetext') ?? attributeOf(control, 'aria-valuenow'));
  if (declared) return declared;
  if (isField(control)) return control.type === 'password' ? '' : control.value;
  if (rolesWithRange.has(role)) return attributeOf(control, 'value');
  const chosen = role === 'combobox' || role === 'listbox' ? textOfLabels(chosenOptions(control), naming) : '';
  return chosen || (role === 'listbox' || isTag(control, 'select') ? '' : contentText(control, naming));
}

/**
 * @param {Element} element
 * @returns {Element[]} The child that is its caption, or the caption of a figure that is only this image.
 */
function captionsOf(element) {
  const isSoleImage =
    isTag(element, 'img') &&
    matchesCss(element, 'figure > :not([alt], [title])') &&
    element.parentElement?.childElementCount === 2;
  const holder = (isSoleImage && element.parentElement) || element;
  const tag = captionTags.get(holder.localName);
  if (tag) for (const child of member(holder, 'children')) if (child.localName === tag) return [child];
  return [];
}

/**
 * @param {Element} element
 * @returns {string | null} What the attribute that HTML has for naming it says.
 */
function namingAttribute(element) {
  if (isTag(element, 'input')) {
    const value = attributeOf(element, 'value');
    if (element.type === 'button') return value;
    if (element.type === 'reset') return value ?? 'Reset';
    if (element.type === 'submit') return value ?? 'Submit';
    if (element.type === 'image')
      return asPhrase(attributeOf(element, 'alt')) || asPhrase(attributeOf(element, 'title')) || value || 'Submit';
  }
  if (/^(img|area)$/.test(element.localName)) return attributeOf(element, 'alt');
  return /^(option|optgroup)$/.test(element.localName) ? attributeOf(element, 'label') : null;
}

/**
 * @param {Element} element
 * @param {Naming} naming
 * @returns {string} The name that it has by the means of HTML or SVG.
 */
function nativeLabel(element, naming) {
  if (!isHtml(element)) {
    const title = asPhrase(svgTitleOf(element)) || asPhrase(attributeOf(element, 'xlink:title'));
    return title || asPhrase(svgTitleOf(originalOf(element) ?? element));
  }
  return (
    textOfLabels(labelElementsOf(element), naming) ||
    asPhrase(namingAttribute(element)) ||
    textOfLabels(captionsOf(element), naming)
  );
}

/**
 * @param {Element} element One inside what gives a name.
 * @param {Naming} naming
 * @returns {boolean} Whether it is no part of the name, though it may be shown.
 */
function isLeftOut(element, { root, isReferenced }) {
  if (!holdsText(element) || /^(title|desc|metadata|defs|symbol)$/.test(element.localName)) return true;
  const role = roleOf(element);
  if (element === root) return rolesWithValue.has(role);
  // As in browsers, an item is not named after those that open from it.
  return role === 'menu' || (!isReferenced && /^(group|treeitem)$/.test(role) && roleOf(root) === 'treeitem');
}

/**
 * @param {Element} child
 * @param {Naming} naming
 * @returns {string} With the spaces that its layout puts around it.
 */
function childText(child, naming) {
  const { display, visibility } = getComputedStyle(child);
  if ((!naming.takesHidden && isPruned(child)) || isLeftOut(child, naming))
    return display && display !== 'none' ? spacedByDisplay('', display) : '';
  if (isTag(child, 'br')) return ' ';
  const isShown = naming.takesHidden || visibility === 'visible';
  return spacedByDisplay(isShown ? textFor(child, naming) : contentText(child, naming), display);
}

/**
 * @param {Element} element
 * @param {Naming} naming
 * @returns {string}
 */
function contentText(element, naming) {
  if (isField(element)) return '';
  const takesText = naming.takesHidden || showsOwnText(element, getComputedStyle(element));
  let text = generatedText(element, '::before');
  for (const child of ariaChildren(element)) {
    if (isText(child) && takesText) text += child.data;
    else if (isElement(child)) text += ownerOf(child) ? asPhrase(childText(child, naming)) : childText(child, naming);
  }
  return text + generatedText(element, '::after');
}

/**
 * @param {Element} element
 * @returns {string} What names it when nothing else does.
 */
function lastResort(element) {
  return (
    asPhrase(attributeOf(element, 'title')) ||
    (isField(element) && asPhrase(attributeOf(element, 'placeholder'))) ||
    asPhrase(attributeOf(element, 'aria-placeholder'))
  );
}

/**
 * The steps of the computation, in their order.
 * @param {Element} element
 * @param {Naming} naming
 * @returns {string}
 */
function textFor(element, naming) {
  if (!naming.isReferenced) {
    const referenced = textOfLabels(labellersOf(element), { ...naming, isReferenced: true });
    if (referenced) return referenced;
  }
  if (naming.used.has(element)) return '';
  naming.used.add(element);
  if (isTag(element, 'slot')) return contentText(element, naming);

  const isRoot = element === naming.root;
  const role = roleOf(element);
  if (!isRoot && rolesWithValue.has(role)) return asPhrase(embeddedValue(element, role, naming));
  const label = asPhrase(attributeOf(element, 'aria-label')) || (role === 'none' ? '' : nativeLabel(element, naming));
  if (label) return label;

  // A field that lists itself among its labels is read as a part of their sentence.
  if (naming.isReferenced && rolesWithValue.has(role))
    return lastResort(element) || asPhrase(embeddedValue(element, role, naming));

  const takesContent = !isRoot || naming.isReferenced || rolesNamedByContent.has(role);
  const content = takesContent ? contentText(element, naming) : '';
  return content.trim() || (role === 'none' && !isRoot) ? content : lastResort(element) || content;
}

/**
 * @param {Element} element One that is known to be exposed.
 * @returns {string}
 */
export function nameOfExposed(element) {
  return normalizeSpace(survey(() => textFor(element, { root: element, used: new Set() })));
}

/**
 * @param {Element} element
 * @returns {string} Empty for what is hidden.
 */
export function nameOf(element) {
  return isExposed(element) ? nameOfExposed(element) : '';
}
