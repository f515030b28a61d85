/** @typedef {{ kind: 'join' | 'users' | 'typing' | 'message', text: string, from?: string }} ChatEvent */

const byId = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));
const draft = /** @type {HTMLInputElement} */ (byId('draft'));
/** @type {Set<string>} */
const typists = new Set();

/**
 * @param {ChatEvent} event
 * @param {string} me
 */
function show({ kind, text, from = '' }, me) {
  if (kind === 'users') byId('users').textContent = text;
  if (kind === 'typing' && text && from !== me) typists.add(from);
  else typists.delete(from);
  byId('typing').textContent = typists.size
    ? `${[...typists].join(' and ')} ${typists.size > 1 ? 'are' : 'is'} typing…`
    : '';
  if (kind !== 'message') return;

  const row = Object.assign(document.createElement('li'), { className: from === me ? 'mine' : '' });
  row.append(
    Object.assign(document.createElement('b'), { className: 'sender', textContent: from }),
    Object.assign(document.createElement('span'), { className: 'text', textContent: text }),
  );
  byId('messages').append(row);
  row.scrollIntoView({ block: 'nearest' });
}

/** @param {string} me */
function join(me) {
  const socket = new WebSocket(`ws://${location.host}/socket`);
  const send = (/** @type {ChatEvent} */ event) => socket.send(JSON.stringify(event));
  socket.onmessage = message => show(JSON.parse(message.data), me);
  socket.onopen = () => {
    send({ kind: 'join', text: me });
    byId('me').textContent = me;
    byId('login').hidden = true;
    byId('room').hidden = false;
  };
  draft.oninput = () => send({ kind: 'typing', text: draft.value && '…' });
  byId('compose').onsubmit = event => {
    event.preventDefault();
    send({ kind: 'message', text: draft.value });
    draft.value = '';
  };
}

byId('login').onsubmit = event => {
  event.preventDefault();
  join(String(new FormData(/** @type {HTMLFormElement} */ (event.target)).get('user')));
};
