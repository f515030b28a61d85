// Text for fields and editors, keys that are no text, and the options of a select.
import { project } from '../../../Browser/Engine/Page/Script/builtins.js';
import { attributeOf, isField, matchesCss } from '../../../Browser/Engine/Page/Script/dom.js';
import { isHtml, isTag } from '../../../Browser/Engine/Page/Script/kinds.js';
import { meantBy } from '../../../Browser/Engine/Page/Script/picking.js';
import { normalizeSpace } from '../../../Browser/Engine/Page/Script/text.js';
import { hear, identify, report } from './messages.js';

/** Their effect on a field is in its value, which is recorded whole. */
const editingKeys =
  /^(Shift\+)?(Backspace|Delete|Insert|Home|End|Arrow(Left|Right))$|^(Control|Meta|Alt)\+(Shift\+)?([acvxyz]|Backspace|Delete|Home|End|Arrow\w+)$/i;
const namedKeys = /^(Enter|Escape|Tab|Backspace|Delete|Insert|Home|End|Page(Up|Down)|Arrow\w+|F\d\d?)$/;
/** The browser's own: reload, the address bar, tabs and the developer's tools. */
const browserKeys = /^(F5|F12|(Control|Meta)\+(Shift\+)?[rltwn])$/i;

/** @type {WeakSet<Element>} A button that shows the password makes its field a plain one. */
const passwordFields = new WeakSet();

/** @param {Element} element */
export function isTextField(element) {
  const isOther =
    'input:is([type=checkbox], [type=radio], [type=file], [type=button], [type=submit], [type=reset], [type=image])';
  return isField(element) && !matchesCss(element, isOther);
}

/** @param {Element} field */
export function isPasswordField(field) {
  const words = `${attributeOf(field, 'autocomplete')} ${attributeOf(field, 'name')} ${attributeOf(field, 'id')}`;
  if (matchesCss(field, '[type=password]') || /password/i.test(words)) passwordFields.add(field);
  return passwordFields.has(field);
}

/** @param {Element} element */
function isEditor(element) {
  return isHtml(element) && element.isContentEditable;
}

/**
 * @param {KeyboardEvent} event
 * @returns {string | null} As PressAsync takes it. Null for a modifier alone, or a key that has no name there.
 */
function chordOf(event) {
  const { key } = event;
  const isCharacter = [...key].length === 1;
  if (event.isComposing || !(isCharacter || namedKeys.test(key))) return null;
  const isText = event.getModifierState('AltGraph');
  const held = [
    event.ctrlKey && !isText ? 'Control+' : '',
    event.metaKey ? 'Meta+' : '',
    event.altKey && !isText ? 'Alt+' : '',
  ].join('');
  const shift = event.shiftKey && (held || !isCharacter) ? 'Shift+' : '';
  return held + shift + (key === ' ' ? 'Space' : key);
}

/**
 * @param {string} chord
 * @param {Element} target
 * @returns {boolean} Whether another message will tell what the key did.
 */
function isRecordedByItsEffect(chord, target) {
  // On a Mac, Alt makes characters too. No key of a password may be written down.
  const isText = /^(Alt\+)?(Shift\+)?(.|Space)$/u.test(chord);
  if (isTag(target, 'select')) return chord !== 'Tab';
  if (isEditor(target)) return isText || /^(Control|Meta)\+v$/i.test(chord);
  const stepsValue = matchesCss(target, 'textarea, [type=number], [type=range], [type*=date], [type=time]');
  return isTextField(target) && (isText || editingKeys.test(chord) || (stepsValue && /^Arrow/.test(chord)));
}

export function recordTyping() {
  /** @type {{ chain: string, element: string } | null} Found once for a run of keys, which may change the page. */
  let typedInto = null;
  /** @type {Element | null} */
  let typingTarget = null;
  const identifyOnce = (/** @type {Element} */ target) => {
    if (target !== typingTarget || !typedInto) [typingTarget, typedInto] = [target, identify(target, true)];
    return typedInto;
  };
  hear('pointerdown', () => (typedInto = null));
  hear('focusin', (_, target) => isPasswordField(target), true);
  new MutationObserver(changes => {
    for (const { target, oldValue } of changes)
      if (oldValue === 'password') passwordFields.add(/** @type {Element} */ (target));
  }).observe(document, { subtree: true, attributeFilter: ['type'], attributeOldValue: true });

  hear('keydown', (event, target) => {
    const chord = chordOf(event);
    if (!chord || browserKeys.test(chord) || isRecordedByItsEffect(chord, target)) return;
    const hasNoFocus = matchesCss(target, 'html, body') && !isEditor(target);
    report('press', { ...(hasNoFocus ? {} : identify(target, isEditor(target))), keys: chord });
    typedInto = null;
  });

  hear('beforeinput', (event, target) => {
    if (isTextField(target)) identifyOnce(target);
    const isTyped = event.inputType === 'insertText' && event.data;
    if (isEditor(target) && isTyped) report('type', { ...identifyOnce(meantBy(target)), text: event.data });
  });
  hear('compositionend', ({ data }, target) => {
    if (isEditor(target) && data) report('type', { ...identifyOnce(meantBy(target)), text: data });
  });
  hear('paste', ({ clipboardData }, target) => {
    const text = isEditor(target) && clipboardData?.getData('text/plain');
    if (text) report('type', { ...identifyOnce(meantBy(target)), text });
  });

  hear('input', (event, target) => {
    if (isTag(target, 'select')) {
      const texts = project(target.selectedOptions, option => normalizeSpace(option.label));
      report('choose', { ...identify(target), texts, isMultiple: target.multiple });
    } else if (isField(target) && isTextField(target)) {
      // That Enter was text after all.
      if (/** @type {InputEvent} */ (event).inputType === 'insertLineBreak') report('lineBreak');
      report('fill', { ...identifyOnce(target), value: target.value, isPassword: isPasswordField(target) });
    }
  });
}
