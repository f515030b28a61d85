// What both chats share: the page, and a socket that reconnects.

/** @typedef {{ id: string, text: string }} Message */

const status = /** @type {HTMLElement} */ (document.querySelector('output'));
const list = /** @type {HTMLElement} */ (document.getElementById('messages'));
const draft = /** @type {HTMLInputElement} */ (document.getElementById('draft'));

/** @type {Set<string>} The server sends the whole room to each new socket. */
const shown = new Set();
/** @type {WebSocket} */
let socket;

/**
 * @param {{ onWritten: (message: Message) => void, onConnected: () => void, onShown?: (message: Message) => void }}
 * client
 */
export function startChat(client) {
  socket = new WebSocket(`ws://${location.host}/socket${location.search}`);
  socket.onopen = () => {
    status.textContent = 'Online';
    client.onConnected();
  };
  socket.onclose = () => {
    status.textContent = 'Offline';
    setTimeout(() => startChat(client), 50);
  };
  socket.onmessage = event => {
    const message = JSON.parse(event.data);
    if (shown.has(message.id)) return;
    shown.add(message.id);
    list.append(Object.assign(document.createElement('li'), { textContent: message.text }));
    client.onShown?.(message);
  };

  /** @type {HTMLFormElement} */ (draft.form).onsubmit = event => {
    event.preventDefault();
    client.onWritten({ id: crypto.randomUUID(), text: draft.value });
    draft.value = '';
  };
}

/**
 * @param {Message} message
 * @returns {boolean} Whether the socket was open.
 */
export function trySend(message) {
  const isOpen = socket.readyState === WebSocket.OPEN;
  if (isOpen) socket.send(JSON.stringify(message));
  return isOpen;
}
