// Stands between a page and its WebSockets: the one place where single messages can be seen under TLS. A tap reports
// what passes the wire. A route hands each message to the client, which says where it goes. It runs in the page's own
// world, and the page keeps the browser's own sockets.

/** @typedef {(note: string) => void} Channel */
/** @typedef {{ text: string } | { base64: string }} Payload */
/** @typedef {{ kind: string, code?: number, reason?: string, wasClean?: boolean } & Partial<Payload>} Order */

/**
 * @typedef {object} Watched
 * @property {string} id
 * @property {Channel} [route]
 * @property {Promise<void> | null} reading Later notes wait for this Blob.
 * @property {boolean} [isOpen]
 * @property {boolean} [isClosing] The page has asked for it, and that is on its way through the client.
 * @property {boolean} [isClosed] The page has been told.
 */

export function socketHub() {
  const key = Symbol.for('fluent-browser.sockets');
  if (!(key in window)) Object.defineProperty(window, key, { value: installSocketHub() });
  return /** @type {ReturnType<typeof installSocketHub>} */ (Reflect.get(window, key));
}

function installSocketHub() {
  // Taken before the page can declare its own.
  const { ArrayBuffer, Blob, CloseEvent, Event, Map, MessageEvent, Proxy, Reflect, RegExp, URL, Uint8Array } = window;
  const { WeakMap, WeakSet, WebSocket: Native } = window;
  const { stringify } = JSON;
  const { send, close } = Native.prototype;
  const documentToken = crypto.getRandomValues(new Uint32Array(1))[0];
  let count = 0;

  /** @type {Channel | null} */
  let tap = null;
  /** @type {Map<string, { pattern: RegExp, channel: Channel }>} */
  const routes = new Map();
  /** @type {WeakMap<WebSocket, Watched>} */
  const watched = new WeakMap();
  /** @type {Map<string, WebSocket>} Those that the page does not know to be closed. */
  const living = new Map();
  /** @type {WeakSet<Event>} */
  const ownEvents = new WeakSet();

  window.WebSocket = Native.prototype.constructor = new Proxy(Native, {
    construct(target, args, newTarget) {
      const socket = Reflect.construct(target, args, newTarget);
      watch(socket, [...routes.values()].find(route => route.pattern.test(socket.url))?.channel);
      return socket;
    },
  });

  Native.prototype.send = new Proxy(send, {
    apply(native, socket, args) {
      if (socket?.readyState !== Native.OPEN || args.length === 0) return Reflect.apply(native, socket, args);
      const state = watched.get(socket) ?? watch(socket);
      if (state.route) note(socket, state.route, { kind: 'sent' }, copyOf(args[0]));
      else transmit(socket, args[0]);
    },
  });

  Native.prototype.close = new Proxy(close, {
    apply(native, socket, args) {
      const state = watched.get(socket);
      const [code, reason] = args;
      const isRefused = (code !== undefined && !mayCloseWith(code)) || new Blob([reason ?? '']).size > 123;
      if (state?.isClosing && !isRefused) return;
      if (!state?.route || socket.readyState !== Native.OPEN || isRefused) return Reflect.apply(native, socket, args);

      // It must not overtake the messages that the client has not passed on yet.
      showState(socket, Native.CLOSING);
      state.isClosing = true;
      note(socket, state.route, { kind: 'closing', code, reason: `${reason ?? ''}` });
    },
  });

  /**
   * @param {WebSocket} socket
   * @param {Channel} [route]
   */
  function watch(socket, route) {
    /** @type {Watched} */
    const state = {
      id: `${documentToken}-${++count}`,
      route,
      reading: null,
      isOpen: socket.readyState === Native.OPEN,
    };
    watched.set(socket, state);
    living.set(state.id, socket);
    for (const type of ['open', 'message', 'error', 'close']) socket.addEventListener(type, onEvent, true);
    window.addEventListener('pagehide', onLeaving);
    return state;
  }

  /** @param {Event} event */
  function onEvent(event) {
    if (ownEvents.has(event)) return;
    const socket = /** @type {WebSocket} */ (event.currentTarget);
    const state = stateOf(socket);
    const { data, code, reason, wasClean } = /** @type {MessageEvent & CloseEvent} */ (event);
    const kind = event.type === 'message' ? 'received' : event.type;
    const payload = kind === 'received' ? copyOf(data) : undefined;
    if (kind === 'open') state.isOpen = true;
    if (tap && state.isOpen && kind !== 'error') note(socket, tap, { kind }, payload);
    if (kind === 'close') state.isOpen = false;
    if (kind === 'close' && !state.route) living.delete(state.id);
    if (!state.route) return;

    // The end of a socket goes through the client too, so that it comes after the last message.
    if (kind !== 'open') event.stopImmediatePropagation();
    if (!state.isClosed) note(socket, state.route, { kind, code, reason, wasClean }, payload);
  }

  function onLeaving() {
    for (const socket of living.values()) {
      const { isOpen, route } = stateOf(socket);
      if (tap && isOpen) note(socket, tap, { kind: 'close' });
      if (route) note(socket, route, { kind: 'gone' });
    }
  }

  /** @param {WebSocket} socket */
  function stateOf(socket) {
    return /** @type {Watched} */ (watched.get(socket));
  }

  /**
   * The page may reuse its buffer as soon as it has sent it.
   * @param {any} data
   * @returns {Payload | Blob}
   */
  function copyOf(data) {
    const tag = Object.prototype.toString.call(data);
    if (tag === '[object Blob]' || tag === '[object File]') return data;
    if (tag === '[object ArrayBuffer]') return { base64: toBase64(new Uint8Array(data)) };
    if (!ArrayBuffer.isView(data)) return { text: `${data}` };
    return { base64: toBase64(new Uint8Array(data.buffer, data.byteOffset, data.byteLength)) };
  }

  /** @param {Uint8Array} bytes */
  function toBase64(bytes) {
    const piece = 8192;
    let text = '';
    for (let at = 0; at < bytes.length; at += piece) text += String.fromCharCode(...bytes.subarray(at, at + piece));
    return btoa(text);
  }

  /**
   * @param {WebSocket} socket
   * @param {Channel} channel
   * @param {Order} facts
   * @param {Payload | Blob} [payload]
   */
  function note(socket, channel, facts, payload) {
    const state = stateOf(socket);
    const post = (/** @type {object | undefined} */ content) =>
      channel(stringify({ id: state.id, url: socket.url, ...facts, ...content }));
    const blob = payload && 'arrayBuffer' in payload ? payload : null;
    if (!blob && !state.reading) return post(payload);

    const earlier = state.reading;
    const reading = (async () => {
      await earlier;
      post(blob ? copyOf(await blob.arrayBuffer()) : payload);
    })()
      // A Blob that cannot be read fails its socket, which the page hears of.
      .catch(() => close.call(socket))
      .then(() => void (state.reading === reading && (state.reading = null)));
    state.reading = reading;
  }

  /**
   * @param {WebSocket} socket
   * @param {any} data
   */
  function transmit(socket, data) {
    send.call(socket, data);
    if (tap) note(socket, tap, { kind: 'sent' }, copyOf(data));
  }

  /** @param {number} code */
  function mayCloseWith(code) {
    return code === 1000 || (code >= 3000 && code <= 4999);
  }

  /**
   * @param {WebSocket} socket
   * @param {number} readyState
   */
  function showState(socket, readyState) {
    Reflect.defineProperty(socket, 'readyState', { value: readyState, configurable: true });
  }

  /**
   * @param {WebSocket} socket
   * @param {Event} event
   */
  function raise(socket, event) {
    ownEvents.add(event);
    socket.dispatchEvent(event);
  }

  /** @param {Order} order */
  function dataOf(order) {
    if ('text' in order) return order.text;
    const text = atob(/** @type {{ base64: string }} */ (order).base64);
    return new Uint8Array(text.length).map((_, index) => text.charCodeAt(index)).buffer;
  }

  /** @type {Record<string, (socket: WebSocket, order: Order, state: Watched) => void>} By the kind of their note. */
  const orders = {
    sent: (socket, order, { isOpen }) => isOpen && transmit(socket, dataOf(order)),

    received(socket, order, { isClosing }) {
      const data = dataOf(order);
      const isBlob = typeof data === 'object' && socket.binaryType === 'blob';
      const init = { data: isBlob ? new Blob([data]) : data, origin: new URL(socket.url).origin };
      if (!isClosing) raise(socket, new MessageEvent('message', init));
    },

    closing: (socket, { code, reason }) => (code === undefined ? close.call(socket) : close.call(socket, code, reason)),

    error: socket => raise(socket, new Event('error')),

    close(socket, { code = 1000, reason, wasClean }, state) {
      state.isClosed = true;
      living.delete(state.id);
      close.call(socket, mayCloseWith(code) ? code : 1000, reason);
      showState(socket, Native.CLOSED);
      raise(socket, new CloseEvent('close', { code, reason, wasClean }));
    },
  };

  return {
    /** @param {Channel} channel */
    tap(channel) {
      tap = channel;
    },

    /** @type {(id: string, pattern: string, channel: string) => void} The channel is the name of a global. */
    addRoute(id, pattern, channel) {
      routes.set(id, { pattern: new RegExp(pattern), channel: text => Reflect.get(window, channel)(text) });
    },

    /** @param {string} id */
    removeRoute(id) {
      routes.delete(id);
    },

    /** @type {(id: string, order: Order) => boolean} Gives false if the socket is gone. */
    obey(id, order) {
      const socket = living.get(id);
      if (socket) orders[order.kind](socket, order, stateOf(socket));
      return socket !== undefined;
    },
  };
}
