// Reads and writes the clipboard with the client's own paste and copy, which the page does not see. These need no
// permission, and work on every back end.
import { matchesCss } from './dom.js';
import { isTag } from './kinds.js';
import { focusedElement } from './tree.js';

const clipboardEvents = ['keydown', 'keypress', 'keyup', 'beforecopy', 'copy', 'paste'];

/** @type {((event: Event) => void) | null} Set while the keys that arrive are the client's own. */
let onHiddenEvent = null;

/** @type {string | null} */
let caughtPaste = null;
let hasCopied = false;

/** @type {HTMLInputElement | null} */
let unmaskedField = null;

/** Called as early as possible, to be ahead of the page's listeners, and again since `document.open` drops them. */
export function listenForClipboard() {
  for (const type of clipboardEvents) window.addEventListener(type, hideClipboardEvent, true);
}

/** @param {Event} event */
function hideClipboardEvent(event) {
  if (!onHiddenEvent) return;
  event.stopImmediatePropagation();
  onHiddenEvent(event);
}

export function catchPaste() {
  caughtPaste = null;

  // Keys that went to a frame could not be caught here.
  if (matchesCss(document.activeElement, 'iframe')) /** @type {HTMLElement} */ (document.activeElement).blur();
  listenForClipboard();
  onHiddenEvent = event => {
    if (event.type !== 'paste') return;
    event.preventDefault();
    caughtPaste = /** @type {ClipboardEvent} */ (event).clipboardData?.getData('text/plain') ?? '';
  };
}

export function takePaste() {
  onHiddenEvent = null;
  return caughtPaste;
}

/**
 * Makes the next copy put this on the clipboard, in place of the selection.
 * @param {{ text: string, html: string | null }} content
 */
export function offerCopy({ text, html }) {
  hasCopied = false;
  listenForClipboard();
  onHiddenEvent = event => {
    if (event.type !== 'copy') return;
    const { clipboardData } = /** @type {ClipboardEvent} */ (event);
    clipboardData?.setData('text/plain', text);
    if (html !== null) clipboardData?.setData('text/html', html);
    event.preventDefault();
    hasCopied = true;
  };

  // Browsers raise no copy in a password field. Its text stays out of sight.
  const focused = focusedElement();
  if (isTag(focused, 'input') && focused.type === 'password') setType((unmaskedField = focused), 'text');
  return null;
}

/** @returns {boolean} Whether the offer was taken. */
export function finishCopy() {
  onHiddenEvent = null;
  if (unmaskedField) setType(unmaskedField, 'password');
  unmaskedField = null;
  return hasCopied;
}

/** @type {Animation | undefined} An animation styles the field without touching its attributes. */
let disguise;

/**
 * @param {HTMLInputElement} field
 * @param {'text' | 'password'} type
 */
function setType(field, type) {
  const { selectionStart, selectionEnd } = field;
  disguise?.cancel();
  if (type === 'text') disguise = field.animate({ color: ['transparent', 'transparent'] }, { fill: 'forwards' });
  field.type = type;
  field.setSelectionRange(selectionStart, selectionEnd);
}
