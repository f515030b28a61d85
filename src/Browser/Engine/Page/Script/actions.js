// Checks that a person could act on an element, and gets it ready for the client's input.
import { aimAt, elementAt, middleInView, whyUnreachable } from './aim.js';
import { nextFrame } from './builtins.js';
import { isField, matchesCss, member } from './dom.js';
import { chooseOption, giveFocus, moveCaretToEnd, selectContent, setUnlessTyped, whyNotEditable } from './editing.js';
import { armGuard, frameElements, takesKeys } from './guard.js';
import { hasParagraphs } from './insertion.js';
import { isTag } from './kinds.js';
import { motionOf, placeOf, staysInPlace } from './motion.js';
import { idOf } from './nodes.js';
import { blocked } from './protocol.js';
import { selectSpan, spanOf, whyWithoutCaret } from './selection.js';
import { controlOf, selectionOf, whyDisabled, whyHidden } from './states.js';
import { rememberSecretField } from './stillness.js';
import { focusedElement } from './tree.js';
import { givePageItsTurn, noteInput } from './turn.js';

/** @typedef {import('./protocol.js').Reply} Reply */

/**
 * @typedef {object} Action
 * @property {string} kind
 * @property {string} guard The id for the guard.
 * @property {'dry' | 'reach' | 'go'} stage `dry` only checks; `reach` also scrolls; `go` also focuses, arms the guard,
 * or does the job.
 * @property {boolean} [careful] An earlier try missed, so the element may be moving.
 * @property {boolean} [secret] The text that follows holds a secret.
 * @property {import('./protocol.js').Point} [offset]
 * @property {any} [argument]
 */

/**
 * @typedef {(element: Element, action: Action, find: () => Element | undefined) => Reply | Promise<Reply>} Preparation
 */

/**
 * @param {Element} element
 * @param {boolean} needsEnabled
 * @returns {Reply | null}
 */
function unusable(element, needsEnabled) {
  const hidden = whyHidden(element, true);
  if (hidden) return blocked(`is not displayed: ${hidden}`);
  const disabled = needsEnabled && whyDisabled(controlOf(element));
  return disabled ? blocked(`is disabled: ${disabled}`) : null;
}

/**
 * @param {'press' | 'hover'} kind
 * @returns {Preparation}
 */
function pointerPreparation(kind) {
  return async (first, action, find) => {
    let element = first;
    let refusal = unusable(element, kind === 'press');
    if (refusal) return refusal;
    const motion = motionOf(element);
    if (motion === 'entering') return blocked('is still moving');
    if (motion === 'unsure' || (action.careful && motion === 'still')) {
      if (!(await staysInPlace(find))) return blocked('is still moving');
      element = find() ?? element;
      refusal = unusable(element, kind === 'press');
      if (refusal) return refusal;
    }
    const { point, reason, scrolled } = aimAt(element, action.offset ?? null, action.stage === 'dry');
    if (!point) return blocked(reason);
    if (action.stage === 'go') {
      const blind = matchesCss(elementAt(point), frameElements);
      armGuard(
        {
          id: action.guard,
          kind,
          target: element,
          find,
          blind,
          place: motion === 'restless' ? null : placeOf(element),
        },
        action.kind === 'tap',
      );
      // Input is routed to a frame by what was last drawn.
      if (scrolled && window !== window.top) for (let frame = 0; frame < 2; frame++) await nextFrame();
    }
    const { left, top } = member(element, 'getBoundingClientRect').call(element);
    return { value: { point, guarded: true, fromCorner: { x: point.x - left, y: point.y - top } } };
  };
}

/**
 * @param {(control: Element, action: Action) => Reply | null} check
 * @param {(control: Element, action: Action, find: () => Element | undefined) => Promise<Reply>} go
 * @returns {Preparation} One for a control that must be displayed, enabled and not covered.
 */
function controlPreparation(check, go) {
  return (element, action, find) => {
    const control = controlOf(element);
    const refusal = unusable(control, true) ?? check(control, action);
    if (refusal) return refusal;
    const { point, reason } = aimAt(control, null, action.stage === 'dry');
    if (!point) return blocked(reason);
    if (action.secret) rememberSecretField(control);
    return action.stage === 'go' ? go(control, action, find) : { value: { point } };
  };
}

/**
 * Makes a change that the page hears of as it does of input, and gives the page its turn.
 * @template T
 * @param {() => T} change
 */
async function asInput(change) {
  noteInput();
  const result = change();
  await givePageItsTurn();
  return result;
}

/** @param {Element} control */
function uneditable(control) {
  const reason = whyNotEditable(control);
  return reason ? blocked(reason) : null;
}

/**
 * @param {Element} control
 * @param {Action} action
 * @param {() => Element | undefined} find
 * @param {() => object} [arrange] Sets the selection, once the page's focus handlers have had their say.
 * @returns {Promise<Reply>}
 */
async function focusForKeys(control, action, find, arrange) {
  if (control === document.body && !document.body.isContentEditable) return { value: {} };
  const hadFocus = takesKeys(focusedElement(), control);
  if (!hadFocus && !(await asInput(() => giveFocus(control)))) return blocked('does not take the focus');
  // Editors keep a selection of their own, and learn of a new one by an event.
  const arranged = arrange && (isField(control) ? arrange() : await asInput(arrange));
  armGuard(
    {
      id: action.guard,
      kind: 'keys',
      target: control,
      find,
      place: null,
      blind: matchesCss(focusedElement(), 'iframe'),
    },
    false,
  );
  return { value: { ...arranged, guarded: true, hasParagraphs: hasParagraphs(control) } };
}

const preparePress = pointerPreparation('press');

/** @type {Record<string, Preparation>} */
export const preparations = {
  press: preparePress,
  tap: preparePress,
  hover: pointerPreparation('hover'),
  // What is being dragged covers its destination, and so may a drop indicator.
  drop: (element, action) => {
    const refusal = unusable(element, false);
    if (refusal) return refusal;
    const point = aimAt(element, null, action.stage === 'dry').point ?? middleInView(element);
    return point ? { value: { point } } : blocked(whyUnreachable(element, null));
  },
  toggle: async (element, action, find) => {
    const checked = selectionOf(element);
    if (checked === null) return blocked('is not a checkbox, a radio button or a switch', true);
    const node = idOf(element);
    if (checked === action.argument) return { value: { node } };
    if (checked && matchesCss(controlOf(element), '[type=radio], [role=radio]'))
      return blocked('is a radio button, which only checking another can uncheck', true);
    // A control that is hidden behind a styled label is checked by that label.
    const pressable = (/** @type {Element} */ control) =>
      ((whyHidden(control, true) || !aimAt(control, null, true).point) &&
        /** @type {HTMLInputElement} */ (control).labels?.[0]) ||
      control;
    const reply = await preparePress(pressable(element), action, () => {
      const again = find();
      return again && pressable(again);
    });
    return reply.value ? { value: { ...reply.value, node } } : reply;
  },
  fill: controlPreparation(uneditable, async (control, action, find) => {
    const picked = setUnlessTyped(control, action.argument);
    if (!picked) return focusForKeys(control, action, find, () => ({ hasContent: selectContent(control) }));
    await givePageItsTurn();
    return picked;
  }),
  append: controlPreparation(uneditable, (control, action, find) => {
    const wasEmpty = isField(control) && control.value === '';
    return focusForKeys(control, action, find, () => ({ caretAtEnd: moveCaretToEnd(control, wasEmpty) }));
  }),
  choose: controlPreparation(
    (control, action) => {
      const trial = chooseOption(control, action.argument, true);
      return trial.obstacle ? trial : null;
    },
    (control, action) => asInput(() => chooseOption(control, action.argument, false)),
  ),
  // Keys reach what is covered, as they do for a person who tabs to it.
  keys: (element, action, find) => {
    const control = controlOf(element);
    return (
      (control === document.body ? null : unusable(control, true)) ??
      (action.stage === 'go' ? focusForKeys(control, action, find) : { value: {} })
    );
  },
  select: async (element, { stage, argument: wanted }) => {
    const control = controlOf(element);
    const refusal = unusable(control, true);
    if (refusal) return refusal;

    const withoutCaret = whyWithoutCaret(control);
    if (withoutCaret) return blocked(withoutCaret, isField(control));
    if (wanted) {
      const span = spanOf(control, wanted);
      if ('reason' in span) return blocked(span.reason);
    }

    if (stage !== 'go') return { value: {} };
    const hasFocus = takesKeys(focusedElement(), control) || (await asInput(() => giveFocus(control)));
    if (!hasFocus) return blocked('does not take the focus');
    return wanted ? selectSpan(control, wanted) : { value: {} };
  },

  // File inputs are hidden behind styled buttons as a rule.
  upload: (element, { argument: count }) => {
    const control = controlOf(element);
    if (!isTag(control, 'input') || control.type !== 'file') return blocked('is not an <input type="file">', true);
    if (count > 1 && !control.multiple) return blocked(`takes one file, and was given ${count}`, true);
    const disabled = whyDisabled(control);
    return disabled ? blocked(`is disabled: ${disabled}`) : { value: { node: idOf(control) } };
  },
};
