// Runs in Firefox only, in the page's own world. One window of a Firefox is active at a time, and users take turns at
// that. A page must not notice another user's turn, or its menus would close and its fields would validate.

export function hideOtherWindows() {
  const isInactive = () => document.documentElement?.matches(':-moz-window-inactive') === true;

  for (const [leaving, returning] of [
    ['blur', 'focus'],
    ['focusout', 'focusin'],
  ]) {
    /** @type {WeakSet<EventTarget>} Those who still believe that they have the focus. */
    const unaware = new WeakSet();
    window.addEventListener(
      leaving,
      event => {
        if (!event.isTrusted || !isInactive()) return;
        unaware.add(event.composedPath()[0]);
        event.stopImmediatePropagation();
      },
      true,
    );
    window.addEventListener(
      returning,
      event => {
        if (event.isTrusted && unaware.delete(event.composedPath()[0])) event.stopImmediatePropagation();
      },
      true,
    );
  }

  const { hasFocus } = Document.prototype;
  Document.prototype.hasFocus = new Proxy(hasFocus, {
    apply: (native, self) => native.call(self) || (self === document && window === window.top && isInactive()),
  });
}
