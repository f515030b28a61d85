// Preparing fields for keys, and setting the few that take none.
import { keep, project } from './builtins.js';
import { edgeOf } from './caret.js';
import { describeElement } from './describe.js';
import { attributeOf, isField, matchesCss } from './dom.js';
import { takesKeys } from './guard.js';
import { quoteTexts } from './hints.js';
import { isHtml, isShadowRoot, isTag, isText, newEvent } from './kinds.js';
import { blocked } from './protocol.js';
import { normalizeSpace } from './text.js';
import { focusedElement, lineage } from './tree.js';
import { noteInput } from './turn.js';

/** @typedef {import('./protocol.js').Reply} Reply */

const textInputTypes = ['text', 'search', 'url', 'tel', 'email', 'password', 'number'];
/** @type {Record<string, string | undefined>} Fields that are pickers, with the format of their value. */
const pickerFormats = {
  date: 'yyyy-MM-dd',
  time: 'HH:mm',
  'datetime-local': 'yyyy-MM-ddTHH:mm',
  month: 'yyyy-MM',
  week: 'yyyy-Www',
  color: '#rrggbb',
  range: 'a number on one of its steps, between min and max',
};

/**
 * @param {Element} element
 * @returns {string | null}
 */
export function whyNotEditable(element) {
  if (attributeOf(element, 'aria-readonly') === 'true' || (isField(element) && element.readOnly)) return 'is read-only';
  if (isTag(element, 'input') && !textInputTypes.includes(element.type) && !pickerFormats[element.type])
    return `is an input of type ${element.type}, which takes no text`;
  if (isField(element) || (isHtml(element) && element.isContentEditable)) return null;
  return `takes no text: ${describeElement(element)} is not an input, a textarea or contenteditable`;
}

/**
 * @param {Element} element
 * @returns {boolean} Whether keys now go to it.
 */
export function giveFocus(element) {
  if (takesKeys(focusedElement(), element)) return true;
  let host = /** @type {HTMLElement} */ (element);
  // Inside an editor, only its root takes the focus.
  for (const ancestor of lineage(element)) {
    if (isField(element) || !isHtml(ancestor) || !ancestor.isContentEditable) break;
    host = ancestor;
  }
  host.focus?.({ preventScroll: true });
  return takesKeys(focusedElement(), element);
}

/**
 * @param {Element} element
 * @returns {boolean} Whether there is anything to delete.
 */
export function selectContent(element) {
  if (isField(element)) {
    element.select();
    return element.value !== '' || element.validity.badInput;
  }
  if (isShadowRoot(element.getRootNode()) && CSS.supports('-moz-appearance', 'none')) dropAfterLeadingText(element);
  const start = edgeOf(element, 'start');
  const end = edgeOf(element, 'end');
  getSelection()?.setBaseAndExtent(start.node, start.offset, end.node, end.offset);
  return element.hasChildNodes();
}

/**
 * In a shadow root, Firefox will not delete a selection that starts in an editor's bare text and goes on past it, even
 * for a person. What is left goes in the edit, whose event tells the page.
 * @param {Element} editor
 */
function dropAfterLeadingText(editor) {
  while (isText(editor.firstChild) && editor.firstChild.nextSibling) {
    (editor.firstChild.data.trim() ? editor.firstChild.nextSibling : editor.firstChild).remove();
  }
}

/**
 * @param {Element} element
 * @param {boolean} wasEmpty Whether it held nothing before it got the focus.
 * @returns {boolean} False for e-mail and number fields, whose caret only a key can move.
 */
export function moveCaretToEnd(element, wasEmpty) {
  if (isField(element) && isAtEndOfMaskedText(element, wasEmpty)) return true;
  if (!isField(element)) {
    const end = edgeOf(element, 'end');
    getSelection()?.collapse(end.node, end.offset);
  } else if (element.selectionStart !== null) {
    element.setSelectionRange(element.value.length, element.value.length);
  } else {
    return element.value === '' || Boolean(pickerFormats[element.type]);
  }
  return true;
}

/**
 * An input mask fills its field with a pattern such as `(55_) ___`, and puts the caret where the next character goes.
 * @param {HTMLInputElement | HTMLTextAreaElement} field
 * @param {boolean} wasEmpty
 */
function isAtEndOfMaskedText({ value, selectionStart, selectionEnd }, wasEmpty) {
  if (selectionStart === null || selectionStart !== selectionEnd) return false;
  const isBeforeBlanks = /^[^\p{L}\p{N}]*__[^\p{L}\p{N}]*$/u.test(value.slice(selectionStart));
  return wasEmpty || isBeforeBlanks;
}

/** @param {Element} element */
function announceChange(element) {
  noteInput();
  element.dispatchEvent(newEvent('input', { bubbles: true, composed: true }));
  element.dispatchEvent(newEvent('change', { bubbles: true }));
}

/**
 * @param {Element} element
 * @param {string} value
 * @returns {Reply | null} A refusal, or the end of the job for a picker. Null when the value is for the keyboard.
 */
export function setUnlessTyped(element, value) {
  if (!isTag(element, 'input')) return null;
  const format = element.type === 'number' ? 'a number such as -12.5' : pickerFormats[element.type];
  if (!format) return null;
  const trial = /** @type {HTMLInputElement} */ (element.cloneNode());
  trial.value = value;
  const accepted =
    element.type === 'range'
      ? value !== '' && Number(trial.value) === Number(value)
      : element.type === 'color'
        ? trial.value === value.toLowerCase()
        : trial.value !== '' || value === '';
  if (!accepted) return blocked(`is an input of type ${element.type}, whose value must be ${format}`, true);
  if (element.type === 'number') return null;
  giveFocus(element);
  // Past any setter that a framework put on the element to tell its own writes from a person's.
  Reflect.set(Object.getPrototypeOf(document.createElement('input')), 'value', value, element);
  announceChange(element);
  return { value: {} };
}

/**
 * @param {Element} element
 * @param {{ by: 'text' | 'index' | 'attribute' | 'value' | 'all', wanted: string, attribute?: string,
 * selected: boolean }} choice
 * @param {boolean} dry
 * @returns {Reply}
 */
export function chooseOption(element, { by, wanted, attribute = '', selected }, dry) {
  if (!isTag(element, 'select')) return blocked(`has no options: ${describeElement(element)} is not a <select>`, true);
  if (!selected && !element.multiple)
    return blocked('takes one option, which only choosing another can deselect', true);
  if (by === 'all') return setSelected(element, keep(element.options, isChoosable), false, dry);
  const read = (/** @type {HTMLOptionElement} */ option) =>
    ({
      text: normalizeSpace(option.label),
      index: String(option.index),
      value: option.value,
      attribute: attributeOf(option, attribute),
    })[by];
  const matches = keep(element.options, option => read(option) === (by === 'text' ? normalizeSpace(wanted) : wanted));
  const description = `${by === 'attribute' ? attribute : by} "${wanted}"`;
  if (!matches.length) {
    const offered = quoteTexts(project(element.options, option => read(option) ?? ''));
    return blocked(`has no option with ${description}. It has ${offered || 'none'}`);
  }
  const choosable = keep(matches, isChoosable);
  if (!choosable.length) return blocked(`has an option with ${description}, but that is disabled or hidden`);
  return setSelected(element, selected ? choosable.slice(0, 1) : choosable, selected, dry);
}

/** @param {HTMLOptionElement} option */
function isChoosable(option) {
  return !matchesCss(option, ':disabled') && getComputedStyle(option).display !== 'none';
}

/**
 * @param {HTMLSelectElement} select
 * @param {HTMLOptionElement[]} options
 * @param {boolean} selected
 * @param {boolean} dry
 * @returns {Reply}
 */
function setSelected(select, options, selected, dry) {
  if (!dry && options.some(option => option.selected !== selected)) {
    giveFocus(select);
    for (const option of options) option.selected = selected;
    announceChange(select);
  }
  return { value: {} };
}
