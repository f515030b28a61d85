// Ends a page's open connections when its user goes offline, where no relay can cut them. It runs in the page's own
// world.

export function trackConnections() {
  // Taken before the page can declare its own.
  const { AbortController, CloseEvent, Event, MessageEvent, ProgressEvent, Request, Set } = window;
  /** @type {Set<() => void>} */
  const cutters = new Set();
  for (const type of ['offline', 'fluent-browser:offline']) {
    addEventListener(type, () => {
      const open = [...cutters];
      cutters.clear();
      for (const cut of open) cut();
    });
  }

  window.WebSocket = class WebSocket extends window.WebSocket {
    /** @param {[string | URL, (string | string[])?]} args */
    constructor(...args) {
      super(...args);
      let isCut = false;
      const cut = () => {
        isCut = true;
        // The closing handshake cannot pass while offline, so the page is told at once and hears nothing later.
        this.close();
        Object.defineProperty(this, 'readyState', { value: this.CLOSED });
        this.dispatchEvent(new Event('error'));
        this.dispatchEvent(new CloseEvent('close', { code: 1006 }));
      };
      for (const type of ['open', 'message', 'error', 'close'])
        this.addEventListener(type, event => isCut && event.isTrusted && event.stopImmediatePropagation());
      this.addEventListener('close', () => cutters.delete(cut));
      cutters.add(cut);
    }
  };

  // A closed EventSource never reconnects, so the one that the page holds passes on the events of a new one.
  const NativeEventSource = window.EventSource;
  window.EventSource = class EventSource extends NativeEventSource {
    #types = new Set(['open', 'message', 'error']);
    /** @type {globalThis.EventSource | undefined} */
    #successor;
    #cut = () => {
      super.close();
      this.#successor?.close();
      this.#successor = new NativeEventSource(this.url, { withCredentials: this.withCredentials });
      for (const type of this.#types) this.#successor.addEventListener(type, this.#forward);
      cutters.add(this.#cut);
      this.dispatchEvent(new Event('error'));
    };
    #forward = (/** @type {Event} */ event) =>
      this.dispatchEvent(
        event instanceof MessageEvent
          ? new MessageEvent(event.type, { data: event.data, lastEventId: event.lastEventId, origin: event.origin })
          : new Event(event.type),
      );

    /** @param {[string | URL, EventSourceInit?]} args */
    constructor(...args) {
      super(...args);
      cutters.add(this.#cut);
    }

    get readyState() {
      return this.#successor?.readyState ?? super.readyState;
    }

    /** @type {(type: string, listener: any, options?: any) => void} */
    addEventListener = (type, listener, options) => {
      this.#types.add(type);
      this.#successor?.addEventListener(type, this.#forward);
      super.addEventListener(type, listener, options);
    };

    close() {
      cutters.delete(this.#cut);
      this.#successor?.close();
      super.close();
    }
  };

  const nativeFetch = window.fetch;
  let outage = new AbortController();
  const abortFetches = () => {
    outage.abort(new TypeError('Failed to fetch'));
    outage = new AbortController();
    cutters.add(abortFetches);
  };
  cutters.add(abortFetches);
  window.fetch = async (input, init) => {
    const request = new Request(input, init);
    return nativeFetch(request, {
      signal: AbortSignal.any([request.signal, outage.signal]),
      referrer: request.referrer,
      referrerPolicy: request.referrerPolicy,
    });
  };

  const nativeSend = XMLHttpRequest.prototype.send;
  XMLHttpRequest.prototype.send = function (/** @type {Document | XMLHttpRequestBodyInit | null | undefined} */ body) {
    const cut = () => {
      this.addEventListener(
        'abort',
        event => {
          event.stopImmediatePropagation();
          this.dispatchEvent(new ProgressEvent('error'));
        },
        { capture: true, once: true },
      );
      this.abort();
    };
    this.addEventListener('loadend', () => cutters.delete(cut), { once: true });
    cutters.add(cut);
    nativeSend.call(this, body);
  };
}
