// What the client can ask about a chain. Each operation is one try; waiting.js repeats it while it meets an obstacle.
import { preparations } from './actions.js';
import { scrollToElement } from './aim.js';
import { encode, nextFrame, project } from './builtins.js';
import { matchesCss } from './dom.js';
import { isDragging } from './drags.js';
import { catchPaste, finishCopy, offerCopy, takePaste } from './clipboard.js';
import { reachThrough } from './frames.js';
import { armGuard, editGuarded, takeVerdict } from './guard.js';
import { breakParagraph, insertText } from './insertion.js';
import { scrollOn } from './lists.js';
import { placeOf } from './motion.js';
import { idOf, nodeById } from './nodes.js';
import { outlineOf, outlineThrough } from './outline.js';
import { pickAt } from './picking.js';
import { blocked } from './protocol.js';
import { denials, pageFacts, readers } from './readers.js';
import { markRows } from './rows.js';
import { selectionOf } from './states.js';
import { holdStill, paintOver, paintOverSecrets, releaseStill } from './stillness.js';
import { hashText } from './text.js';
import { focusedElement } from './tree.js';
import { givePageItsTurn } from './turn.js';

/** @typedef {import('./protocol.js').Reply} Reply */

/**
 * Null means that it needs an element and has none.
 * @typedef {(matches: Element[], options: any, find: () => Element | undefined) => Reply | null |
 * Promise<Reply | null>} Operation
 */

/**
 * @param {(element: Element, options: any, find: () => Element | undefined) => Reply | Promise<Reply>} operation
 * @returns {Operation}
 */
function onFirst(operation) {
  return ([element], options, find) => (element ? operation(element, options, find) : null);
}

/**
 * @param {Element[]} elements
 * @param {{ reader: string, argument: unknown }} reading
 */
async function readEach(elements, { reader, argument }) {
  const values = project(elements, element => readers[reader](element, argument));
  if (reader === 'stable') for (let i = 0; i < values.length; i++) values[i] = await values[i];
  return values;
}

function idOfFocusedFrame() {
  const focused = focusedElement();
  return focused && matchesCss(focused, 'iframe, frame') ? idOf(focused) : null;
}

/** @type {Record<string, Operation>} */
export const operations = {
  read: onFirst(async (element, reading) => ({ value: (await readEach([element], reading))[0] })),

  readAll: async (matches, reading) => ({ value: await readEach(matches, reading) }),

  count: matches => ({ value: matches.length }),

  test: async (matches, reading) => ({ value: (await readEach(matches.slice(0, 1), reading))[0] ?? false }),

  until: async ([element], { wanted, ...reading }) => {
    if (!element) return wanted ? null : { value: null };
    if ((await readEach([element], reading))[0] === wanted) return { value: null };
    const why = wanted && denials[reading.reader]?.(element);
    return blocked(wanted ? `is not ${reading.reader}${why ? `: ${why}` : ''}` : `is still ${reading.reader}`);
  },

  // Answers once the values differ from those that the client last saw. It sends their stamp, so no secret travels
  // back.
  watch: async (matches, { stamp: seen = null, all, ...reading }) => {
    const values = await readEach(all ? matches : matches.slice(0, 1), reading);
    const stamp = hashText(encode(values));
    return stamp === seen ? blocked('has not changed') : { value: { values, stamp } };
  },

  pinAll: matches => ({ value: project(markRows(matches), row => ({ node: idOf(matches[row.index]), row })) }),

  prepare: onFirst((element, action, find) => preparations[action.kind](element, action, find)),

  reachThrough: onFirst(async (frame, { point, guard }, find) => {
    const reply = reachThrough(frame, point);
    if (reply.obstacle || !guard) return reply;
    armGuard(
      { id: guard, kind: 'press', target: frame, find, place: placeOf(frame), blind: true, passingThrough: true },
      false,
    );
    // Input is routed to a frame by what was last drawn.
    if (/** @type {any} */ (reply.value).scrolled) for (let count = 0; count < 2; count++) await nextFrame();
    return reply;
  }),

  confirm: async (_, { guard, sent }) => {
    const landed = (await takeVerdict(guard, sent)) !== 'missed';
    if (landed) await givePageItsTurn();
    return { value: landed };
  },

  // For input with no guard to confirm. Gives the iframe to ask next, if the focus is inside one.
  turn: async (_, { rounds }) => {
    const putOffWork = await givePageItsTurn(rounds);
    return { value: { putOffWork, isDragging: isDragging(), focusedFrame: idOfFocusedFrame() } };
  },

  // For a protocol that cannot insert text. Gives the iframe to ask next, if the focus is inside one.
  insertText: (_, { text }) => {
    const focused = focusedElement();
    if (focused && matchesCss(focused, 'iframe, frame')) return { value: idOf(focused) };
    editGuarded(focused, () => insertText(focused, text));
    return { value: null };
  },

  breakParagraph: () => {
    const focused = focusedElement();
    editGuarded(focused, () => breakParagraph(focused));
    return { value: null };
  },

  page: (_, { fact }) => ({ value: pageFacts[fact]() }),

  // A page may take a toggled control away, as a to-do list does with a finished item. Another may then stand in its
  // place.
  toggled: ([found], { wanted, node }) => {
    const clicked = nodeById(node);
    const isAsWanted = (/** @type {Element | undefined} */ control) => control && selectionOf(control) === wanted;
    return !found || !clicked || isAsWanted(clicked) || isAsWanted(found)
      ? { value: null }
      : blocked(`was clicked, but is still ${wanted ? 'unchecked' : 'checked'}`);
  },

  scrollIntoView: onFirst((element, { block = 'center' }) => {
    scrollToElement(element, block, 'nearest');
    return { value: null };
  }),

  scrollOn: onFirst(async list => ({ value: await scrollOn(list) })),

  scrollBy: (_, { left, top }) => {
    scrollBy({ left, top, behavior: 'instant' });
    return { value: null };
  },

  knowsRegion: (_, { locale, timeZone }) => {
    try {
      return { value: Boolean(new Intl.DateTimeFormat(locale, { timeZone })) };
    } catch {
      return { value: false };
    }
  },

  store: (_, { items, session }) => {
    for (const [key, value] of items) (session ? sessionStorage : localStorage).setItem(key, value);
    return { value: null };
  },

  still: (_, { id }) => ({ value: holdStill(id) }),

  mask: ([element], { id }) => ({ value: element && paintOver(id, element) }),

  maskSecrets: ([element], { id }) => ({ value: paintOverSecrets(id, element) }),

  unstill: (_, { id }) => ({ value: releaseStill(id) }),

  pick: (_, { point, testIdAttribute }) => ({ value: pickAt(point, testIdAttribute) }),

  catchPaste: () => ({ value: catchPaste() }),

  takePaste: () => ({ value: takePaste() }),

  // Each of these gives the iframe to ask next, if the focus is inside one.
  offerCopy: (_, content) => ({ value: idOfFocusedFrame() ?? offerCopy(content) }),
  finishCopy: () => ({ value: idOfFocusedFrame() ?? finishCopy() }),

  corners: onFirst((element, { atRest }, find) => outlineOf(element, atRest, find)),

  cornersThrough: onFirst((frame, { corners }) => outlineThrough(frame, corners)),
};
