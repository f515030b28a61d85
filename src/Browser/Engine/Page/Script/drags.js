// Whether the browser's own drag and drop is under way.

/** @type {Event | null} */
let dragStart = null;

export function watchDrags() {
  window.addEventListener('dragstart', event => (dragStart = event.isTrusted ? event : dragStart), true);
  for (const type of ['dragend', 'pointerdown']) window.addEventListener(type, () => (dragStart = null), true);
}

export function isDragging() {
  return dragStart?.defaultPrevented === false;
}
