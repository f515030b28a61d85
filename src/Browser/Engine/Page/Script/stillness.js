// Holding a page still for a picture. It is all done with animations, which change no DOM, pass any CSP, and leave no
// trace.
import { idOf, nodeById } from './nodes.js';
import { controlOf } from './states.js';
import { focusedElement, rootsUnder } from './tree.js';

/** @type {Map<string, (() => void)[]>} What undoes each caller's changes. */
const stillUndos = new Map();
const overlayId = 'fluent-browser';
/** @type {Set<string>} The ids of the fields that were given a secret. */
const secretFields = new Set();
/** @type {WeakSet<Element>} */
const secretElements = new WeakSet();

/**
 * @param {string} id
 * @param {() => void} undo
 */
function rememberUndo(id, undo) {
  stillUndos.set(id, [...(stillUndos.get(id) ?? []), undo]);
}

/**
 * @param {string} id
 * @param {Element} element
 * @param {Record<string, string>} style
 */
function overlayStyle(id, element, style) {
  const animation = element.animate([style, style], { id: overlayId, duration: 1, fill: 'forwards' });
  animation.finish();
  rememberUndo(id, () => animation.cancel());
}

/**
 * Ends the animations that would end, puts the endless ones at their start, and hides the caret.
 * @param {string} id
 */
export function holdStill(id) {
  for (const root of rootsUnder(document)) {
    for (const animation of root.getAnimations()) {
      if (
        animation.id === overlayId ||
        animation.playState !== 'running' ||
        !animation.playbackRate ||
        !(animation.timeline instanceof DocumentTimeline)
      )
        continue;
      if (Number.isFinite(animation.effect?.getComputedTiming().endTime)) {
        animation.finish();
      } else {
        const { playbackRate } = animation;
        Object.assign(animation, { playbackRate: 0, currentTime: 0 });
        rememberUndo(id, () => (animation.playbackRate = playbackRate));
      }
    }
  }
  const focused = focusedElement();
  if (focused) overlayStyle(id, focused, { caretColor: 'transparent' });
}

/**
 * @param {string} id
 * @param {Element} element
 */
export function paintOver(id, element) {
  overlayStyle(id, element, { backgroundColor: 'black', backgroundClip: 'border-box', filter: 'contrast(0)' });
}

/** @param {Element} field */
export function rememberSecretField(field) {
  secretFields.add(idOf(field));
  secretElements.add(field);
}

/** @param {Element} element */
export function isSecretField(element) {
  return secretElements.has(element);
}

/**
 * @param {string} id
 * @param {Element | undefined} successor What a field's chain finds now, since a page may draw the field anew.
 * @returns {boolean} Whether any is on the screen.
 */
export function paintOverSecrets(id, successor) {
  const fields = new Set([successor && controlOf(successor)]);
  for (const node of secretFields) fields.add(nodeById(node) ?? undefined);
  let painted = false;
  for (const field of fields) {
    if (!field?.getClientRects().length) continue;
    paintOver(id, field);
    painted = true;
  }
  return painted;
}

/** @param {string} id */
export function releaseStill(id) {
  for (const undo of stillUndos.get(id) ?? []) undo();
  stillUndos.delete(id);
}
