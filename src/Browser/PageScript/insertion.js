// Putting text in with editing commands, for protocols that have only keys.

/**
 * In an editor, each line becomes a paragraph. Chromium does that by itself, and Firefox inserts bare line breaks.
 * @param {Element | null} focused
 * @param {string} text
 */
export function insertLines(focused, text) {
  const isField = focused instanceof HTMLInputElement || focused instanceof HTMLTextAreaElement;
  const hasParagraphs = !isField && focused instanceof HTMLElement && focused.contentEditable !== 'plaintext-only';
  const [first, ...others] = hasParagraphs ? text.split(/\r\n|[\r\n]/) : [text];
  if (hasParagraphs) keepFirstBlock();
  document.execCommand('insertText', false, first);
  for (const line of others) {
    document.execCommand('insertParagraph');
    if (line) document.execCommand('insertText', false, line);
  }
}

/** Firefox deletes every block of a selection that covers several, where Chromium keeps the first for the new text. */
function keepFirstBlock() {
  const selection = getSelection();
  if (!selection?.rangeCount || !CSS.supports('-moz-appearance', 'none')) return;
  const { startContainer: first, startOffset, endContainer: last, endOffset } = selection.getRangeAt(0);
  if (!(first instanceof Text) || first === last || startOffset > 0 || first.length === 0) return;
  // With a character left in it, the first block stays.
  const kept = String.fromCodePoint(first.data.codePointAt(0) ?? 0).length;
  selection.setBaseAndExtent(first, kept, last, endOffset);
  document.execCommand('delete');
  selection.setBaseAndExtent(first, 0, first, kept);
}
