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

  putOffChanges(isInactive);

  const { hasFocus } = Document.prototype;
  Document.prototype.hasFocus = new Proxy(hasFocus, {
    apply: (native, self) =>
      (native.call(self) || (self === document && window === window.top && isInactive())) && !self.hidden,
  });
}

/**
 * Tells a page that its tab has gone to the background, or has come back.
 * @param {boolean} hasFocus
 */
export function announceFocus(hasFocus) {
  const { FocusEvent } = window;
  const control = document.activeElement === document.body ? null : document.activeElement;
  if (hasFocus) window.dispatchEvent(new FocusEvent('focus'));
  control?.dispatchEvent(new FocusEvent(hasFocus ? 'focus' : 'blur', { composed: true }));
  control?.dispatchEvent(new FocusEvent(hasFocus ? 'focusin' : 'focusout', { bubbles: true, composed: true }));
  if (!hasFocus) window.dispatchEvent(new FocusEvent('blur'));
}

/**
 * A field reports its change when its window stops being active, which may be after every key. That is kept from the
 * page, which is then owed the event when the user really leaves the field or presses Enter.
 * @param {() => boolean} isInactive
 */
function putOffChanges(isInactive) {
  const { Event } = window;
  /** @type {WeakSet<EventTarget>} */
  const owed = new WeakSet();
  /** @param {Event} event */
  const settle = event => {
    const [field] = event.composedPath();
    if (event.isTrusted && !isInactive() && owed.delete(field))
      field.dispatchEvent(new Event('change', { bubbles: true }));
  };

  /** @param {Event} event */
  const onChange = event => {
    const field = /** @type {Element} */ (event.composedPath()[0]);
    const takesText = field.matches?.(':is(input, textarea):read-write');
    if (!event.isTrusted || !takesText) return;
    if (!isInactive()) return void owed.delete(field);
    owed.add(field);
    event.stopImmediatePropagation();
  };

  window.addEventListener('change', onChange, true);
  window.addEventListener('blur', settle, true);

  // Late, so that the page has seen the key first, as it does before the browser's own event.
  window.addEventListener('keypress', event => {
    const isInInput = /** @type {Element} */ (event.composedPath()[0]).localName === 'input';
    if (event.key === 'Enter' && isInInput && !event.defaultPrevented) settle(event);
  });
}
