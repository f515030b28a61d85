// The caret and the selection of a field or an editor, as offsets into the text that a user can edit.
import { canWait, later, promised } from './builtins.js';
import { describeElement } from './describe.js';
import { isField } from './dom.js';
import { nearestPassage } from './hints.js';
import { isHtml, isShadowRoot, isTag } from './kinds.js';
import { linesOf, offsetOfSpot, spotAtOffset, textOfLines } from './lines.js';
import { blocked } from './protocol.js';
import { controlOf } from './states.js';
import { givePageItsTurn, noteInput } from './turn.js';

/** @typedef {import('./protocol.js').Reply} Reply */
/** @typedef {{ start: number, end: number }} Span */
/** @typedef {{ value: number, fromEnd: boolean }} Offset */
/** @typedef {{ text: string } | { start: Offset, end: Offset }} Wanted */

/** A browser announces a new selection within a task or a frame. */
const announcementPatience = 500;

/**
 * @param {Element} control
 * @returns {string | null}
 */
export function whyWithoutCaret(control) {
  if (isTag(control, 'input') && control.selectionStart === null)
    return `is an input of type ${control.type}, whose caret browsers neither tell nor let be placed`;
  if (isField(control) || (isHtml(control) && control.isContentEditable)) return null;
  return `has no caret: ${describeElement(control)} is not an input, a textarea or contenteditable`;
}

/**
 * @param {Element} control
 * @param {Wanted} wanted
 * @returns {Span | { reason: string }}
 */
export function spanOf(control, wanted) {
  const text = editableText(control);
  if ('text' in wanted) {
    // Browsers keep a typed space from collapsing by making it a no-break one.
    const plain = (/** @type {string} */ any) => any.replace(/\r\n/g, '\n').replace(/\u00a0/g, ' ');
    const sought = plain(wanted.text);
    const start = plain(text).indexOf(sought);
    if (start >= 0) return onCharacters(text, start, start + sought.length);
    const isPassword = isTag(control, 'input') && control.type === 'password';
    const nearest = isPassword ? '' : nearestPassage(sought, plain(text));
    return {
      reason: `does not have the text "${wanted.text}". ${nearest ? `The nearest is "${nearest}"` : `It has ${text.length} characters`}`,
    };
  }

  const resolve = (/** @type {Offset} */ { value, fromEnd }) => (fromEnd ? text.length - value : value);
  const show = (/** @type {Offset} */ { value, fromEnd }) => `${fromEnd ? '^' : ''}${value}`;
  const beyond = [wanted.start, wanted.end].find(offset => offset.value > text.length);
  if (beyond) return { reason: `has ${text.length} characters, so the offset ${show(beyond)} is outside its text` };
  if (resolve(wanted.start) > resolve(wanted.end))
    return {
      reason: `has ${text.length} characters, so ${show(wanted.start)}..${show(wanted.end)} ends before it starts`,
    };
  return onCharacters(text, resolve(wanted.start), resolve(wanted.end));
}

/**
 * Selects in a control that has the focus, and waits until its editor has seen that.
 * @param {Element} control
 * @param {Wanted} wanted
 * @returns {Promise<Reply>}
 */
export async function selectSpan(control, wanted) {
  const span = spanOf(control, wanted);
  if ('reason' in span) return blocked(span.reason);

  const text = editableText(control);
  noteInput();
  if (isField(control)) control.setSelectionRange(span.start, span.end);
  else await selectInEditor(control, span);
  await givePageItsTurn();

  // An editor may put its own selection back, as ProseMirror does just after it has got the focus. If another user's
  // edit has come since, the editor has moved the selection along with the text.
  const now = readSelection(control);
  const isKept = now !== null && (editableText(control) !== text || (now.start === span.start && now.end === span.end));
  return isKept ? { value: {} } : blocked('keeps moving its selection away from there');
}

/**
 * @param {Element} element
 * @returns {(Span & { text: string }) | null} Null if the selection is elsewhere.
 */
export function readSelection(element) {
  const control = controlOf(element);
  if (whyWithoutCaret(control)) return null;
  if (isField(control)) {
    const [start, end] = [control.selectionStart ?? 0, control.selectionEnd ?? 0];
    return { start, end, text: control.value.slice(start, end) };
  }

  const range = selectedRange(control);
  if (!range?.intersectsNode(control)) return null;
  const lines = editableLines(control);
  const start = offsetOfSpot(lines, { node: range.startContainer, offset: range.startOffset });
  const end = offsetOfSpot(lines, { node: range.endContainer, offset: range.endOffset });
  return { start, end, text: textOfLines(lines).slice(start, end) };
}

/**
 * Editors mark what is not the user's text, such as another user's cursor, as not editable.
 * @param {Element} editor
 */
function editableLines(editor) {
  return linesOf(editor, element => isHtml(element) && !element.isContentEditable && !holdsEditable(element));
}

/** @param {HTMLElement} element Such as a figure around an editable caption. */
function holdsEditable(element) {
  return element.querySelector('[contenteditable=""], [contenteditable=true]') !== null;
}

/** @param {Element} control */
function editableText(control) {
  return isField(control) ? control.value : textOfLines(editableLines(control));
}

/**
 * Moves a caret that is inside a character to before it, and widens a range to whole characters.
 * @param {string} text
 * @param {number} start
 * @param {number} end
 * @returns {Span}
 */
function onCharacters(text, start, end) {
  const characters = new Intl.Segmenter().segment(text);
  const first = characters.containing(start)?.index ?? start;
  const last = end > start ? characters.containing(end - 1) : undefined;
  return { start: first, end: last ? last.index + last.segment.length : first };
}

/**
 * @param {Element} editor
 * @param {Span} span
 */
async function selectInEditor(editor, { start, end }) {
  const lines = editableLines(editor);
  const first = spotAtOffset(lines, start, end > start);
  const last = spotAtOffset(lines, end, false);
  const before = selectedRange(editor);
  const isThere =
    before?.startContainer === first.node &&
    before.startOffset === first.offset &&
    before.endContainer === last.node &&
    before.endOffset === last.offset;
  if (isThere) return;

  getSelection()?.setBaseAndExtent(first.node, first.offset, last.node, last.offset);
  if (!canWait()) return;
  await promised(resolve => {
    const cancel = later(announcementPatience, () => resolve(null));

    // Our listener may come before the editor's.
    const onAnnounced = () => {
      cancel();
      later(0, () => resolve(null));
    };
    document.addEventListener('selectionchange', onAnnounced, { once: true });
  });
}

/**
 * @param {Element} editor
 * @returns {Range | null} A copy.
 */
function selectedRange(editor) {
  const root = editor.getRootNode();
  const selection = /** @type {any} */ (getSelection());
  if (!selection?.rangeCount) return null;

  // Seen from the document, a selection in a shadow root is only at its host.
  const [composed] = (isShadowRoot(root) && selection.getComposedRanges?.({ shadowRoots: [root] })) || [];
  const { startContainer, startOffset, endContainer, endOffset } = composed ?? selection.getRangeAt(0);
  const range = document.createRange();
  range.setStart(startContainer, startOffset);
  range.setEnd(endContainer, endOffset);
  return range;
}
