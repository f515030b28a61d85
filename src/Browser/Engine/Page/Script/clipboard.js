// Reads the clipboard by catching the client's own paste, before the page sees it.
import { matchesCss } from './dom.js';

const pasteEvents = ['keydown', 'keypress', 'keyup', 'paste'];
/** @type {string | null} */
let caughtPaste = null;

/** @param {Event} event */
function hidePaste(event) {
  event.stopImmediatePropagation();
  if (!(event instanceof ClipboardEvent)) return;
  event.preventDefault();
  caughtPaste = event.clipboardData?.getData('text/plain') ?? '';
}

export function catchPaste() {
  caughtPaste = null;
  // Keys that went to a frame could not be caught here.
  if (matchesCss(document.activeElement, 'iframe')) /** @type {HTMLElement} */ (document.activeElement).blur();
  for (const type of pasteEvents) window.addEventListener(type, hidePaste, true);
}

export function takePaste() {
  for (const type of pasteEvents) window.removeEventListener(type, hidePaste, true);
  return caughtPaste;
}
