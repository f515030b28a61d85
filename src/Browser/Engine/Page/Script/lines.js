// The text of an element as lines, each piece with the place in the document that it stands for. It follows what is
// drawn: white space collapses, a block starts a line, and a line break at a block's end adds none.
import { keep, project } from './builtins.js';
import { matchesCss } from './dom.js';
import { isElement, isTag, isText } from './kinds.js';
import { drawnChildren } from './tree.js';

/** @typedef {{ node: Node, offset: number }} Spot */
/** @typedef {Spot & { text: string }} Piece It stands for as many characters of its text node. */

/**
 * @typedef {object} Line
 * @property {Piece[]} pieces
 * @property {Spot} home Where the caret goes if it has no pieces.
 * @property {Spot} from The first place in the document that belongs to it.
 */

const drawnWithoutText = 'img, video, audio, canvas, svg, iframe, object, embed, hr, input, select, textarea';

/** Editors put a zero-width no-break space where a caret needs something to stand on. */
const tokens = /\n|[ \t\r]+|[^ \t\r\n\ufeff]+/g;

/**
 * @param {Element} root
 * @param {(element: Element) => boolean} isLeftOut
 * @returns {Line[]} At least one.
 */
export function linesOf(root, isLeftOut) {
  /** @type {Line[]} */
  const lines = [];
  /** @type {Line | null} */
  let line = null;
  /** @type {Piece | null} It is drawn only if something follows it on its line. */
  let space = null;
  /** @type {Spot} */
  let from = { node: root, offset: 0 };

  /** @param {Spot} home */
  function openLine(home) {
    if (!line) lines.push((line = { pieces: [], home, from }));
    if (space) line.pieces.push(space);
    space = null;
    return line;
  }

  /** @param {Spot} next */
  function closeLine(next) {
    line = space = null;
    from = next;
  }

  /**
   * @param {Text} node
   * @param {string} whiteSpace
   */
  function addText(node, whiteSpace) {
    const keepsSpaces = /^(pre$|pre-wrap|break-spaces|preserve( |$))/.test(whiteSpace);
    const keepsBreaks = keepsSpaces || whiteSpace === 'pre-line';
    for (const { 0: text, index: offset } of node.data.matchAll(tokens)) {
      if (text === '\n' && keepsBreaks) breakLine({ node, offset });
      else if (keepsSpaces || /[^ \t\r\n]/.test(text)) openLine({ node, offset }).pieces.push({ node, offset, text });
      else if (line) space ??= { node, offset, text: ' ' };
    }
  }

  /** @param {Spot} spot */
  function breakLine(spot) {
    space = null;
    openLine(spot);
    closeLine({ node: spot.node, offset: spot.offset + 1 });
  }

  /** @param {Element} element */
  function addElement(element) {
    const { display, position } = getComputedStyle(element);
    if (display === 'none') return;
    if (isTag(element, 'br') && !isLeftOut(element)) return breakLine(spotBefore(element));

    const isBlock = !/^(inline|contents|ruby)/.test(display) && !/^(absolute|fixed)/.test(position);
    if (isBlock) closeLine({ node: element, offset: 0 });
    if (isLeftOut(element)) {
      // It adds no line either: a cursor may stand between two paragraphs.
    } else if (matchesCss(element, drawnWithoutText)) {
      openLine(spotBefore(element));
    } else {
      addChildren(element);
    }

    if (isBlock) closeLine({ node: element, offset: element.childNodes.length });
  }

  /** @param {Element} parent */
  function addChildren(parent) {
    const { whiteSpace, visibility } = getComputedStyle(parent);
    for (const child of drawnChildren(parent)) {
      if (isElement(child)) addElement(child);
      else if (isText(child) && visibility === 'visible') addText(child, whiteSpace);
    }
  }

  addChildren(root);
  if (lines.length === 0) openLine({ node: root, offset: 0 });
  return lines;
}

/** @param {Line[]} lines */
export function textOfLines(lines) {
  return project(lines, line => project(line.pieces, piece => piece.text).join('')).join('\n');
}

/**
 * @param {Line[]} lines
 * @param {number} offset
 * @param {boolean} leansForward Between two nodes, whether it is the start of the second and not the end of the first.
 * @returns {Spot}
 */
export function spotAtOffset(lines, offset, leansForward) {
  let left = offset;
  for (const { pieces, home } of lines) {
    if (pieces.length === 0 && left === 0) return home;
    for (const piece of pieces) {
      const takesEnd = !leansForward || piece === pieces[pieces.length - 1];
      if (left < piece.text.length || (left === piece.text.length && takesEnd))
        return { node: piece.node, offset: piece.offset + left };
      left -= piece.text.length;
    }

    left--;
  }

  return lines[lines.length - 1].home;
}

/**
 * @param {Line[]} lines
 * @param {Spot} spot
 */
export function offsetOfSpot(lines, spot) {
  const point = document.createRange();
  point.setStart(spot.node, spot.offset);
  const root = spot.node.getRootNode();
  const isReached = (/** @type {Spot} */ other) =>
    other.node.getRootNode() === root && point.comparePoint(other.node, other.offset) <= 0;

  let offset = -1;
  for (const line of lines) {
    if (line !== lines[0] && !isReached(line.from)) break;
    offset++;
    for (const piece of keep(line.pieces, isReached))
      offset += piece.node === spot.node ? Math.min(spot.offset - piece.offset, piece.text.length) : piece.text.length;
  }

  return offset;
}

/**
 * @param {Element} element
 * @returns {Spot}
 */
function spotBefore(element) {
  const node = element.parentNode ?? element;
  return { node, offset: [...node.childNodes].indexOf(element) };
}
