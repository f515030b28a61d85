// Runs in Firefox only, in the page's own world. Firefox starts a drag for BiDi's mouse, but never drops it.
// So a drag is taken over after its dragstart, and the mouse events that follow are turned into the rest of it.

export function completeDrags() {
  // Taken before the page can declare its own.
  const { AbortController, DataTransfer, DragEvent, Element, Object } = window;
  /**
   * @type {{ source: EventTarget, data: DataTransfer, over: Element | null, effect: string, mouse: MouseEvent } | null}
   */
  let drag = null;
  let dropped = false;

  /**
   * A DataTransfer that a script made would not keep these.
   * @type {(data: DataTransfer, name: 'dropEffect' | 'effectAllowed', value: string) => unknown}
   */
  const setEffect = (data, name, value) =>
    Object.defineProperty(data, name, { value, writable: true, configurable: true });

  /** @type {(allowed: string, effect: string) => boolean} */
  const allows = (allowed, effect) =>
    effect !== 'none' && (allowed === 'all' || allowed === 'uninitialized' || allowed.toLowerCase().includes(effect));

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
    setEffect(data, 'effectAllowed', start.dataTransfer.effectAllowed);
    drag = { source: start.composedPath()[0], data, over: null, effect: 'none', mouse: start };
    start.preventDefault();
  };

  /** @param {MouseEvent} mouse */
  const move = mouse => {
    if (!drag) return;
    const under = mouse.composedPath().find(node => node instanceof Element) ?? null;
    const { data } = drag;
    const preferred = [mouse.ctrlKey ? 'copy' : 'move', 'copy', 'move', 'link'];
    const offered = preferred.find(effect => allows(data.effectAllowed, effect)) ?? 'none';
    drag.mouse = mouse;
    raise(drag.source, 'drag', mouse);
    setEffect(data, 'dropEffect', offered);
    if (under !== drag.over) {
      if (under) raise(under, 'dragenter', mouse, drag.over);
      if (drag.over) raise(drag.over, 'dragleave', mouse, under);
      drag.over = under;
    }
    setEffect(data, 'dropEffect', offered);
    const isAccepted = under !== null && raise(under, 'dragover', mouse) && allows(data.effectAllowed, data.dropEffect);
    drag.effect = isAccepted ? data.dropEffect : 'none';
  };

  /** @type {(mouse: MouseEvent, effect: string) => void} */
  const finish = (mouse, effect) => {
    if (!drag) return;
    setEffect(drag.data, 'dropEffect', effect);
    if (drag.over) raise(drag.over, effect === 'none' ? 'dragleave' : 'drop', mouse);
    raise(drag.source, 'dragend', mouse);
    [drag, dropped] = [null, true];
  };

  /** @param {MouseEvent} mouse */
  const release = mouse => {
    // The move that started the drag may have been the only one.
    if (!drag?.over) move(mouse);
    finish(mouse, drag?.effect ?? 'none');
  };

  window.addEventListener(
    'keydown',
    key => {
      if (!key.isTrusted || !drag || key.key !== 'Escape') return;
      key.stopImmediatePropagation();
      finish(drag.mouse, 'none');
    },
    true,
  );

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
