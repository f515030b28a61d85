// The WebSocket to the test's process. InspectorConnection.cs sends these messages, and InspectorRequests.cs answers.

/** @typedef {{ name: string, browser: string }} User */
/** @typedef {{ x: number, y: number, width: number, height: number }} Box */
/** @typedef {{ count: number, marks: Box[], remark?: string }} Matches */

/**
 * @typedef {object} Picture A user's screen, or what keeps it from being shown.
 * @property {number} lane
 * @property {string} [problem]
 * @property {string} picture A JPEG or a PNG, in base 64.
 * @property {string} url
 * @property {number | null} width In CSS pixels. An app has none.
 * @property {number | null} height
 * @property {number} windows How many the user has.
 * @property {number} window Which of them this is.
 */

/**
 * @typedef {object} PastStep
 * @property {number} lane
 * @property {'done' | 'running' | 'next'} state
 * @property {number} depth
 * @property {string} text
 * @property {string | null} chain
 * @property {number} [start]
 * @property {number | null} [duration]
 * @property {string | null} [error]
 */

/** @typedef {{ step: number, lane: number, code: string }} Statement */

/**
 * @typedef {object} Situation
 * @property {'test' | 'recording'} mode
 * @property {boolean} isAtRest
 * @property {string | null} failure
 * @property {PastStep[]} [steps] Of a test.
 * @property {string} [file] Of a recording, as are the rest.
 * @property {Statement[]} [lines]
 * @property {Statement[]} [offers]
 */

/** @typedef {(type: string, details?: object) => Promise<any>} Ask */

/**
 * @param {Record<string, (message: any) => void>} listeners By the type of message, and `closed`.
 * @returns {Ask}
 */
export function connect(listeners) {
  const socket = new WebSocket(`ws://${location.host}/${location.search}`);
  /** @type {Map<number, { resolve: (value: unknown) => void, reject: (error: Error) => void }>} */
  const waiting = new Map();
  let lastId = 0;

  socket.onclose = listeners.closed;
  socket.onmessage = ({ data }) => {
    const message = JSON.parse(data);
    if (message.type !== 'reply') return listeners[message.type](message);
    const request = waiting.get(message.id);
    waiting.delete(message.id);
    if (message.error) request?.reject(new Error(message.error));
    else request?.resolve(message.value);
  };

  return (type, details = {}) =>
    new Promise((resolve, reject) => {
      if (socket.readyState !== WebSocket.OPEN) throw new Error('The inspector is not connected.');
      waiting.set(++lastId, { resolve, reject });
      socket.send(JSON.stringify({ ...details, type, id: lastId }));
    });
}

/**
 * For what a moving pointer asks: while one call is under way, only the newest of the others is kept.
 * @template {unknown[]} Given
 * @param {(...given: Given) => Promise<unknown>} work
 * @returns {(...given: Given) => Promise<void>}
 */
export function newestOnly(work) {
  /** @type {Given | null} */
  let next = null;
  let isBusy = false;
  return async (...given) => {
    next = given;
    if (isBusy) return;
    isBusy = true;
    try {
      while (next) {
        const taken = next;
        next = null;
        await work(...taken);
      }
    } finally {
      isBusy = false;
    }
  };
}
