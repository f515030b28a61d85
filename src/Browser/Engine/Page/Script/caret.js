// Where a person's caret goes in an editor. Chromium moves a caret between blocks into one, and Firefox types right
// there.
import { keep } from './builtins.js';
import { matchesCss } from './dom.js';
import { isElement, isHtml, isTag, isText } from './kinds.js';

const withoutCaret = 'br, hr, img, input, select, textarea, button, iframe, video, audio, canvas, svg, object, embed';

/**
 * @param {Element} editor
 * @param {'start' | 'end'} side
 * @returns {{ node: Node, offset: number }} The first or the last place for a caret, inside the innermost element.
 */
export function edgeOf(editor, side) {
  for (let parent = editor; ;) {
    const children = keep(parent.childNodes, isContent);
    const child = side === 'start' ? children[0] : children[children.length - 1];
    if (!child) return { node: parent, offset: 0 };
    if (isText(child)) return { node: child, offset: side === 'start' ? 0 : endOfText(child) };
    if (takesCaret(child)) {
      parent = child;
      continue;
    }
    // A line break at the end of a block only holds its last line open.
    const goesAfter = side === 'end' && !isTag(child, 'br');
    return { node: parent, offset: [...parent.childNodes].indexOf(child) + (goesAfter ? 1 : 0) };
  }
}

/** @param {Node} node */
function isContent(node) {
  if (isElement(node)) return getComputedStyle(node).display !== 'none';
  if (!isText(node)) return false;
  return /[^ \t\r\n]/.test(node.data) || (node.length > 0 && keepsSpaces(node));
}

/**
 * @param {Node} node
 * @returns {node is HTMLElement}
 */
function takesCaret(node) {
  return isHtml(node) && node.isContentEditable && !matchesCss(node, withoutCaret);
}

/** @param {Text} text The white space that ends it in the source is not drawn, as a rule. */
function endOfText(text) {
  return keepsSpaces(text) ? text.length : text.data.replace(/[ \t\r\n]+$/, '').length;
}

/** @param {Text} text */
function keepsSpaces(text) {
  return (
    text.parentElement !== null && /^(pre$|pre-wrap|break-spaces)/.test(getComputedStyle(text.parentElement).whiteSpace)
  );
}
