// Passes elements between this script and users' scripts, which run in the page's own world.
// Worlds share no variables, but they do share the document's events. The other end is in Standalone/user-script.js.
import { newEvent } from './kinds.js';
import { idOf, nodeById } from './nodes.js';

/** @param {Event} event Carries a node's id, and is answered by an event on that node. */
function lendElement(event) {
  nodeById(/** @type {CustomEvent} */ (event).detail)?.dispatchEvent(
    newEvent('fluent-browser:lent', { composed: true }),
  );
}

/** @param {Event} event Is on a node, and is answered by an event that carries its id. */
function adoptElement(event) {
  const element = /** @type {Element} */ (event.composedPath()[0]);
  window.dispatchEvent(newEvent('fluent-browser:adopted', { detail: idOf(element) }));
}

export function openBridge() {
  window.addEventListener('fluent-browser:lend', lendElement, true);
  window.addEventListener('fluent-browser:adopt', adoptElement, true);
}
