// Keeps each message until the server has sent it back, and sends it again on every new socket until then.
import { startChat, trySend } from './chat.js';

/** @type {Map<string, import('./chat.js').Message>} */
const unconfirmed = new Map();

startChat({
  onWritten(message) {
    unconfirmed.set(message.id, message);
    trySend(message);
  },
  onConnected: () => unconfirmed.forEach(trySend),
  onShown: message => unconfirmed.delete(message.id),
});
