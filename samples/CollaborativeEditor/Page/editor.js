import * as Y from 'yjs';

const field = /** @type {HTMLTextAreaElement} */ (document.querySelector('textarea'));
const status = /** @type {HTMLElement} */ (document.getElementById('status'));
const doc = new Y.Doc();
const text = doc.getText();
/** @type {WebSocket} */
let socket;

function connect() {
  socket = Object.assign(new WebSocket(`ws://${location.host}/socket${location.search}`), {
    binaryType: 'arraybuffer',
  });
  socket.onopen = () => {
    status.textContent = 'Online';
    send(Y.encodeStateAsUpdate(doc));
  };
  socket.onmessage = message => merge(new Uint8Array(message.data));
  socket.onclose = () => {
    status.textContent = 'Offline';
    setTimeout(connect, 250);
  };
}

/** @param {Uint8Array} update */
function send(update) {
  if (socket.readyState === WebSocket.OPEN) socket.send(update);
}

/**
 * Applies another writer's change, and keeps the selection beside the characters that it was beside.
 * @param {Uint8Array} update
 */
function merge(update) {
  // A range keeps to its own first character, so that what is inserted before it is not selected too.
  const isRange = field.selectionStart < field.selectionEnd;
  const selection = [
    Y.createRelativePositionFromTypeIndex(text, field.selectionStart, isRange ? 0 : -1),
    Y.createRelativePositionFromTypeIndex(text, field.selectionEnd, -1),
  ];
  Y.applyUpdate(doc, update, socket);
  if (field.value === text.toString()) return;
  field.value = text.toString();
  const [start, end] = selection.map(
    position => Y.createAbsolutePositionFromRelativePosition(position, doc)?.index ?? 0,
  );
  field.setSelectionRange(start, end);
}

// An edit ends at the caret, so what follows the caret is unchanged.
field.oninput = () => {
  const [old, now] = [text.toString(), field.value];
  const kept = Math.min(now.length - field.selectionEnd, old.length);
  let start = 0;
  while (start < Math.min(old.length, now.length) - kept && old[start] === now[start]) start++;
  doc.transact(() => {
    text.delete(start, old.length - kept - start);
    text.insert(start, now.slice(start, now.length - kept));
  });
};
doc.on('update', (update, origin) => origin !== socket && send(update));
connect();
