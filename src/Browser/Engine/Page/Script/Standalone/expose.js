// A global function that calls the client. It runs in the page's own world.
import { runUserScript } from './user-script.js';

/**
 * @param {string} name
 * @param {string} channel The global that sends text to the client.
 */
export function exposeFunction(name, channel) {
  const key = Symbol.for(`fluent-browser.exposed.${name}`);
  if (key in window) return;
  // A new document must not take the answers to the old one's calls for its own.
  const documentToken = crypto.getRandomValues(new Uint32Array(1))[0];
  /** @type {Record<string, { resolve: (value: unknown) => void, reject: (error: Error) => void }>} */
  const calls = {};
  let count = 0;
  const { Error, Promise, Reflect } = window;

  /** @param {unknown[]} args */
  const call = async (...args) => {
    const id = `${documentToken}-${++count}`;
    const outcome = await runUserScript(() => args, []);
    return new Promise((resolve, reject) => {
      calls[id] = { resolve, reject };
      Reflect.get(window, channel)(`{"id":"${id}","outcome":${outcome}}`);
    });
  };

  /** @type {(id: string, value: unknown, error: string | null) => void} */
  const settle = (id, value, error) => {
    if (error === null) calls[id]?.resolve(value);
    else calls[id]?.reject(new Error(error));
    delete calls[id];
  };

  const remove = () => {
    for (const id in calls) settle(id, null, `${name} is no longer exposed.`);
    if (Reflect.get(window, name) === call) Reflect.deleteProperty(window, name);
    Reflect.deleteProperty(window, key);
  };

  Reflect.defineProperty(window, key, { value: { settle, remove }, configurable: true });
  Reflect.set(window, name, call);
}
