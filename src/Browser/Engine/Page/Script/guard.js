// Between aiming and pressing, the page can change. The guard sees each trusted event first,
// cancels input that would land on another element, and tells the client to try again.
import { pressableAround, reaches } from './aim.js';
import { canWait, later, mutationObserver, promised } from './builtins.js';
import { matchesCss } from './dom.js';
import { isElement, isHtml } from './kinds.js';
import { placeOf } from './motion.js';
import { controlOf, whyDisabled } from './states.js';
import { focusedElement, isWithin } from './tree.js';
import { noteInput } from './turn.js';

/**
 * @typedef {object} Guard
 * @property {string} id
 * @property {'press' | 'hover' | 'keys'} kind
 * @property {Element} target
 * @property {() => Element | undefined} find Follows the chain again.
 * @property {string | null} place Where the target was when it was aimed at, unless it never rests.
 * @property {boolean} [blind] The input goes to an iframe, whose events this document never sees.
 * @property {boolean} [passingThrough] The press is for something inside that iframe. If this document gets it, the
 * browser went by an old layout.
 * @property {Element} [control] The button or the like that the target is, or is a part of.
 * @property {boolean} [entered] The pointer found the target in its place.
 * @property {'landed' | 'missed'} [verdict]
 * @property {Event} [press] The latest event of the press.
 * @property {string | null} [pressedAt]
 * @property {Event} [submission] The input sent a form, unless this was cancelled.
 * @property {boolean} [released]
 * @property {boolean} [reacted] The page changed in answer to the press.
 * @property {boolean} [removedByPress]
 * @property {() => void} [onSeen]
 */

export const frameElements = 'iframe, frame, object, embed';
const pressEvents = ['pointerdown', 'mousedown', 'touchstart'];
const releaseEvents = ['pointerup', 'mouseup', 'touchend'];
const keyEvents = ['keydown', 'keypress', 'keyup', 'beforeinput', 'input'];
const guardedEvents = [
  ...pressEvents,
  ...releaseEvents,
  ...keyEvents,
  'click',
  'auxclick',
  'dblclick',
  'contextmenu',
  'pointerover',
  'submit',
];
/** A guard that the client never came back for must not swallow a person's input for ever. */
const guardLifetime = 30000;
const submissionPatience = 250;
/**
 * Then the page's listeners come first and may hide a press, which must not be sent again. The pointer's place shows
 * that it arrived.
 */
const arrivedAfterPage = document.readyState !== 'loading';

/** @type {Guard | null} */
let activeGuard = null;
let cancelGuardExpiry = () => {};

const pressObserver = mutationObserver(() => {
  // Observers run between listeners, so an event still in dispatch is what made the change.
  if (!activeGuard?.press || activeGuard.press.currentTarget === null) return;
  activeGuard.reacted = true;
  activeGuard.removedByPress = !activeGuard.target.isConnected;
});

/**
 * Called as early as possible, to be ahead of the page's listeners, and again for each guard, since `document.open`
 * drops them.
 * @param {boolean} touch A touch listener changes how a page scrolls, so it is added only for a tap.
 */
export function listenForInput(touch) {
  for (const type of guardedEvents)
    if (touch || !type.startsWith('touch'))
      window.addEventListener(type, checkEvent, { capture: true, passive: false });
}

/**
 * @param {Guard} guard
 * @param {boolean} touch
 */
export function armGuard(guard, touch) {
  disarmGuard();
  listenForInput(touch);
  activeGuard = guard;
  if (guard.kind === 'press' && !guard.blind) guard.control = pressableAround(guard.target);
  cancelGuardExpiry = later(guardLifetime, disarmGuard);
}

function disarmGuard() {
  activeGuard = null;
  cancelGuardExpiry();
  pressObserver.disconnect();
}

/** @param {Event} event */
function checkEvent(event) {
  const guard = activeGuard;
  if (!event.isTrusted) return;
  noteInput();
  if (!guard) return;
  if (event.type === 'submit') {
    guard.submission = event;
    return;
  }
  const hit = /** @type {Element | undefined} */ (event.composedPath().find(isElement)) ?? null;
  if (event.type === 'pointerover' || guard.kind === 'hover') {
    if (guard.kind === 'hover' && reaches(hit, guard.target)) guard.verdict = 'landed';
    else if (guard.kind === 'press' && !guard.blind) guard.entered ||= reaches(hit, guard.target) && !hasMoved(guard);
    return;
  }
  if ((guard.kind === 'keys') !== keyEvents.includes(event.type)) return;
  // Only the first key is judged: a field may pass the focus on, as those for one-time codes do.
  if (guard.kind === 'keys') guard.verdict ??= takesKeys(hit, guard.target) ? 'landed' : 'missed';
  else if (pressEvents.includes(event.type)) judgePress(guard, event, hit);
  else if (releaseEvents.includes(event.type)) judgeRelease(guard, event, hit);
  if (guard.verdict) guard.onSeen?.();
  if (guard.verdict === 'missed') {
    event.preventDefault();
    event.stopImmediatePropagation();
  }
}

/**
 * @param {Element | null} focused
 * @param {Element} target
 */
export function takesKeys(focused, target) {
  return isWithin(focused, target) || (isHtml(focused) && focused.isContentEditable && isWithin(target, focused));
}

/**
 * An editing command is trusted, but raises no event in time to be cancelled, so it is judged first.
 * @param {Element | null} focused
 * @param {() => void} edit
 */
export function editGuarded(focused, edit) {
  if (activeGuard?.kind === 'keys')
    activeGuard.verdict ??= takesKeys(focused, activeGuard.target) ? 'landed' : 'missed';
  if (activeGuard?.verdict !== 'missed') edit();
}

/**
 * A control may change its size or its caption in answer to the pointer. It is still the one that was aimed at.
 * @param {Guard} guard
 * @param {Element | null} hit
 */
function allowForHover(guard, hit) {
  if (!hasMoved(guard)) return;
  const captionIsGone = guard.target.getClientRects().length === 0;
  const isInControl = guard.control !== undefined && pressableAround(hit) === guard.control;
  if (guard.control && isInControl && (captionIsGone || guard.entered)) guard.target = guard.control;
  else if (!guard.entered || !reaches(hit, guard.target)) return;
  guard.place = placeOf(guard.target);
}

/**
 * @param {Guard} guard
 * @param {Event} event
 * @param {Element | null} hit
 */
function judgePress(guard, event, hit) {
  guard.press = event;
  if (guard.verdict) return;
  guard.pressedAt = pointOf(event);
  allowForHover(guard, hit);
  if (!guard.target.isConnected) guard.target = guard.find() ?? guard.target;
  guard.verdict =
    !guard.passingThrough &&
    reaches(hit, guard.target) &&
    !hasMoved(guard) &&
    (guard.blind || !whyDisabled(controlOf(guard.target)))
      ? 'landed'
      : 'missed';
  pressObserver.observe(document);
  pressObserver.observe(guard.target.getRootNode());
}

/**
 * A release elsewhere makes no click on the target. That is as it should be if the page acted on the press, as menus
 * do. If the page changed by itself, the click was lost.
 * @param {Guard} guard
 * @param {Event} event
 * @param {Element | null} hit
 */
function judgeRelease(guard, event, hit) {
  if (guard.blind && !guard.verdict && strayedFromFrame(guard, hit)) guard.verdict = 'missed';
  if (guard.verdict !== 'landed' || guard.released) return;
  guard.released = true;
  if (reaches(hit, guard.target) && guard.target.isConnected) return;
  const captured = guard.press instanceof PointerEvent && hit?.hasPointerCapture(guard.press.pointerId);
  const redrawn = !guard.target.isConnected && !guard.removedByPress && guard.find();
  // The pointer's place changes when this document's frame is what moved.
  const stillUnderPointer =
    isWithin(guard.target, hit ?? guard.target) &&
    guard.place === placeOf(guard.target) &&
    guard.pressedAt === pointOf(event);
  if (redrawn || !(guard.reacted || captured || stillUnderPointer)) guard.verdict = 'missed';
}

/**
 * The browser routes a press and its release apart, so the press can go into an iframe and the release to the document
 * around it. That is as it should be only if the page covered or closed the iframe in answer.
 * @param {Guard} guard
 * @param {Element | null} hit
 */
function strayedFromFrame(guard, hit) {
  return (
    (matchesCss(hit, frameElements) && reaches(hit, guard.target)) ||
    (guard.target.getClientRects().length > 0 && hasMoved(guard))
  );
}

/** @param {Guard} guard */
function hasMoved({ place, target }) {
  return place !== null && place !== placeOf(target);
}

/** @param {Event} event */
function pointOf(event) {
  return event instanceof PointerEvent ? `${event.clientX} ${event.clientY}` : null;
}

/**
 * @param {string} id
 * @param {boolean} sent False when the client gave up before sending any input.
 * @returns {Promise<'landed' | 'missed' | null>} Null when this document has no such guard: the input led to another
 * page.
 */
export async function takeVerdict(id, sent) {
  const guard = activeGuard;
  if (guard?.id !== id) return null;
  const unseenIsFine = () =>
    guard.blind ||
    (guard.kind === 'keys' && takesKeys(focusedElement(), guard.target)) ||
    (guard.kind === 'hover' && matchesCss(guard.target, ':hover'));
  // Some browsers report input as sent before the page has had it.
  if (sent && !guard.verdict && !unseenIsFine() && canWait()) {
    await promised(resolve => {
      guard.onSeen = () => later(0, () => resolve(null));
      later(guard.kind === 'hover' ? 50 : 500, () => resolve(null));
    });
  }
  if (activeGuard === guard) disarmGuard();
  // A form's navigation starts a task later, and a driver that has not heard of it would let the next command read this
  // page.
  if (guard.submission?.defaultPrevented === false && canWait())
    await promised(resolve => later(submissionPatience, () => resolve(null)));
  const maybeSwallowed = sent && arrivedAfterPage && guard.kind === 'press' && matchesCss(guard.target, ':hover');
  return guard.verdict ?? (unseenIsFine() || maybeSwallowed ? 'landed' : 'missed');
}
