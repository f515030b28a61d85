// Remembers the copies of the parts of a document that have not changed, so that a step pays only for what has.
import { canObserve, mutationObserver } from './builtins.js';
import { member } from './dom.js';
import { isElement } from './kinds.js';

/** @typedef {{ copy: import('./dom-copy.js').Copy, elements: number, characters: number, depth: number }} Memo */

/** @type {WeakMap<Node, Memo>} */
const memos = new WeakMap();
let isWatchingChanges = false;

/** @param {Element} element */
export function recallCopy(element) {
  return memos.get(element);
}

/**
 * @param {Element} element One outside shadow roots, whose copy only a mutation or a scroll can change.
 * @param {Memo} memo
 */
export function rememberCopy(element, memo) {
  if (isWatchingChanges) memos.set(element, memo);
}

/** @param {Node | null} changed */
export function forgetCopiesAround(changed) {
  for (let node = changed; node; node = member(/** @type {Element} */ (node), 'parentNode')) memos.delete(node);
}

/** Called for each copy, since `document.open` drops listeners. A page that is never copied is never watched. */
export function watchForChanges() {
  window.addEventListener('scroll', forgetScrolled, { capture: true, passive: true });
  if (isWatchingChanges || !canObserve()) return;
  isWatchingChanges = true;
  mutationObserver(forgetMutated).observe(document);
}

/** @param {Event} event */
function forgetScrolled({ target }) {
  if (isElement(target)) forgetCopiesAround(target);
}

/** @param {MutationRecord[]} records */
function forgetMutated(records) {
  for (const { target, addedNodes } of records) {
    forgetCopiesAround(target);

    // What comes back may have changed unobserved while it was out of the document.
    for (const added of addedNodes) {
      if (!isElement(added)) continue;
      memos.delete(added);
      for (const inner of member(added, 'querySelectorAll').call(added, '*')) memos.delete(inner);
    }
  }
}
