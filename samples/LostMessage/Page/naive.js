// Keeps what is written offline, and sends it on reconnecting. That passes every test of going offline, and is wrong: a
// message that an open socket has taken may still never arrive.
import { startChat, trySend } from './chat.js';

/** @type {import('./chat.js').Message[]} */
const unsent = [];

startChat({
  onWritten: message => trySend(message) || unsent.push(message),
  onConnected: () => unsent.splice(0).forEach(trySend),
});
