// Editing by script, for what a protocol has no input for: text where it has only keys, and a break between paragraphs.
import { isField } from './dom.js';
import { isHtml, isText } from './kinds.js';
import { noteInput } from './turn.js';

/**
 * @param {Element | null} focused
 * @param {string} text
 */
export function insertText(focused, text) {
  if (focused && hasParagraphs(focused)) {
    if (isHandledByEditor(focused, 'insertText', text)) return;
    keepFirstBlock();
  }
  document.execCommand('insertText', false, text);
}

/**
 * Not the Enter key, with which a chat would send its message.
 * @param {Element | null} focused
 */
export function breakParagraph(focused) {
  if (focused && !isHandledByEditor(focused, 'insertParagraph', null)) document.execCommand('insertParagraph');
}

/** @param {Element} element */
export function hasParagraphs(element) {
  const isEditor = !isField(element) && isHtml(element) && element.isContentEditable;
  return isEditor && !element.closest('[contenteditable=plaintext-only]');
}

/**
 * An editing command raises no `beforeinput`, and editors such as Lexical do all their work in that event.
 * @param {Element} editor
 * @param {string} inputType
 * @param {string | null} data
 */
function isHandledByEditor(editor, inputType, data) {
  noteInput();
  return !editor.dispatchEvent(
    new InputEvent('beforeinput', { inputType, data, bubbles: true, cancelable: true, composed: true }),
  );
}

/** Firefox deletes every block of a selection that covers several, where Chromium keeps the first for the new text. */
function keepFirstBlock() {
  const selection = getSelection();
  if (!selection?.rangeCount || !CSS.supports('-moz-appearance', 'none')) return;
  const { startContainer: first, startOffset, endContainer: last, endOffset } = selection.getRangeAt(0);
  if (!isText(first) || first === last || startOffset > 0 || first.length === 0) return;
  // With a character left in it, the first block stays.
  const kept = String.fromCodePoint(first.data.codePointAt(0) ?? 0).length;
  selection.setBaseAndExtent(first, kept, last, endOffset);
  document.execCommand('delete');
  selection.setBaseAndExtent(first, 0, first, kept);
}
