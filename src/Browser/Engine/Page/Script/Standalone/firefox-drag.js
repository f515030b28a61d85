// Runs in Firefox only, in the page's own world. Firefox starts a drag for BiDi's mouse, but never drops it.
// So a drag is taken over after its dragstart, and the mouse events that follow are turned into the rest of it.

export function completeDrags() {
  /** @type {{ source: EventTarget, data: DataTransfer, over: Element | null, accepted: boolean } | null} */
  let drag = null;
  let dropped = false;

  /**
   * @type {(target: EventTarget, type: string, mouse: MouseEvent, relatedTarget?: Element | null) => boolean} True if
   * the page cancelled it.
   */
  const raise = (
    target,
    type,
    { clientX, clientY, screenX, screenY, ctrlKey, shiftKey, altKey, metaKey },
    relatedTarget = null,
  ) =>
    !target.dispatchEvent(
      new DragEvent(type, {
        clientX,
        clientY,
        screenX,
        screenY,
        ctrlKey,
        shiftKey,
        altKey,
        metaKey,
        relatedTarget,
        dataTransfer: drag?.data,
        view: window,
        bubbles: true,
        composed: true,
        cancelable: type !== 'dragleave' && type !== 'dragend',
      }),
    );

  /** @param {DragEvent} start */
  const takeOver = start => {
    if (start.defaultPrevented || !start.dataTransfer) return;
    const data = new DataTransfer();
    for (const type of start.dataTransfer.types)
      if (type !== 'Files' && !type.includes('x-moz')) data.setData(type, start.dataTransfer.getData(type));
    data.effectAllowed = start.dataTransfer.effectAllowed;
    drag = { source: start.composedPath()[0], data, over: null, accepted: false };
    start.preventDefault();
  };

  /** @param {MouseEvent} mouse */
  const move = mouse => {
    if (!drag) return;
    const under = mouse.composedPath().find(node => node instanceof Element) ?? null;
    raise(drag.source, 'drag', mouse);
    if (under !== drag.over) {
      if (under) raise(under, 'dragenter', mouse, drag.over);
      if (drag.over) raise(drag.over, 'dragleave', mouse, under);
      drag.over = under;
    }
    drag.accepted = under !== null && raise(under, 'dragover', mouse);
  };

  /** @param {MouseEvent} mouse */
  const release = mouse => {
    if (!drag) return;
    if (drag.over) raise(drag.over, drag.accepted ? 'drop' : 'dragleave', mouse);
    raise(drag.source, 'dragend', mouse);
    [drag, dropped] = [null, true];
  };

  window.addEventListener(
    'dragstart',
    start => {
      if (!start.isTrusted) return;
      // The data can be read only during the event, and is complete only after the last listener that the event
      // reaches.
      const listening = new AbortController();
      for (const node of start.composedPath()) {
        node.addEventListener(
          'dragstart',
          event => {
            if (event === start && (node === window || start.cancelBubble)) takeOver(start);
          },
          { signal: listening.signal },
        );
      }
      window.addEventListener('mouseup', () => listening.abort(), { capture: true, once: true });
    },
    true,
  );

  window.addEventListener('pointerdown', () => ([drag, dropped] = [null, false]), true);
  for (const type of /** @type {const} */ (['pointermove', 'pointerup', 'mousemove', 'mouseup', 'click'])) {
    window.addEventListener(
      type,
      event => {
        if (!event.isTrusted || !(drag || (dropped && type === 'click' && event.detail > 0))) return;
        // A page sees no mouse during a drag.
        event.stopImmediatePropagation();
        if (type === 'mousemove') move(event);
        else if (type === 'mouseup') release(event);
        else if (type === 'click') event.preventDefault();
      },
      true,
    );
  }
}
