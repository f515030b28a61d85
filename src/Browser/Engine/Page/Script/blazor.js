// When a Blazor page is ready: once a prerendered component is interactive, and an enhanced navigation has ended.
import { matchesCss } from './dom.js';
import { isComment, newEvent } from './kinds.js';
import { blocked } from './protocol.js';
import { lineage } from './tree.js';

// A prerendered component lies between two comments, which Blazor shortens as it starts.
// It blanks them as it first renders the component, which is when the handlers are attached.
const componentStart = /^\s*(Blazor:\{(?=.*"type").*"prerenderId"|bl-root$)/s;
const componentEnd = /^\s*(Blazor:\{"prerenderId"|\/bl-root$)/;
/** A plain file input with an `@ref` looks like an `InputFile`, and is never wired up. */
const inputFilePatience = 2000;

/** @type {'unheard' | 'idle' | 'navigating'} */
let blazorState = 'unheard';
/** @type {WeakMap<Element, number>} */
const inputFilesFirstSeen = new WeakMap();

/**
 * @param {Element} element
 * @returns {import('./protocol.js').Reply | null}
 */
export function whyNotInteractive(element) {
  if (blazorState === 'unheard' && !mayRunBlazor()) return null;
  if (!isPrerendered(element) && !isUnwiredInputFile(element)) return null;
  return blocked(
    "is in a prerendered Blazor component that has not become interactive. The page's console may say why. " +
      'To act on prerendered HTML, turn RemoteOptions.WaitForBlazor off',
  );
}

/** @returns {import('./protocol.js').Reply | null} */
export function whyBlazorIsBusy() {
  return blazorState === 'navigating'
    ? blocked('must wait for an enhanced navigation that Blazor has not ended')
    : null;
}

/** @returns {string | undefined} What the client must run in the page's own world, where the `Blazor` object is. */
export function blazorSetUp() {
  if (blazorState !== 'unheard' || !hasScript(/blazor\.web\./)) return undefined;
  window.addEventListener('fluent-browser:blazor', hearBlazor);
  return `(${reportOnBlazor})()`;
}

/** @param {Element} element */
function isPrerendered(element) {
  for (const ancestor of lineage(element)) {
    for (let node = ancestor.previousSibling; node; node = node.previousSibling) {
      if (!isComment(node)) continue;
      if (componentEnd.test(node.data)) break;
      if (componentStart.test(node.data)) return true;
    }
  }
  return false;
}

/**
 * An `InputFile` gets its listener a round trip after it is rendered.
 * @param {Element} element
 */
function isUnwiredInputFile(element) {
  const hasReference =
    matchesCss(element, 'input[type=file]') && element.getAttributeNames().some(name => name.startsWith('_bl_'));
  if (!hasReference) return false;
  const firstSeen = inputFilesFirstSeen.get(element) ?? performance.now();
  inputFilesFirstSeen.set(element, firstSeen);
  const isWired = !element.dispatchEvent(newEvent('fluent-browser:input-file', { cancelable: true, composed: true }));
  return !isWired && performance.now() - firstSeen < inputFilePatience;
}

// The script comes last in a page, so one that is still being parsed may be a Blazor page too.
function mayRunBlazor() {
  return document.readyState === 'loading' || hasScript(/blazor\./i);
}

/** @param {RegExp} name */
function hasScript(name) {
  for (const script of document.getElementsByTagName('script')) if (name.test(script.src)) return true;
  return false;
}

/** @param {Event} event */
function hearBlazor(event) {
  blazorState = /** @type {CustomEvent} */ (event).detail;
}

/** It runs as text in another world, so it uses nothing from this one. */
function reportOnBlazor() {
  const blazor = Reflect.get(window, 'Blazor');
  const announce = (/** @type {string} */ detail) =>
    dispatchEvent(new window.CustomEvent('fluent-browser:blazor', { detail }));
  if (!blazor?.addEventListener) return '';
  blazor.addEventListener('enhancednavigationstart', () => announce('navigating'));
  // A streamed page shows its first part long before its navigation ends.
  blazor.addEventListener('enhancedload', () => announce('idle'));
  blazor.addEventListener('enhancednavigationend', () => announce('idle'));
  // A navigation whose request fails raises no event of Blazor's.
  addEventListener('unhandledrejection', () => announce('idle'));
  addEventListener(
    'fluent-browser:input-file',
    event => '_blazorInputFileNextFileId' in event.composedPath()[0] && event.preventDefault(),
    true,
  );
  announce('idle');
  return '';
}
