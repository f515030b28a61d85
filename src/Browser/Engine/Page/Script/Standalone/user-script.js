// Runs a user's script in the page's own world. This file is sent alone with each script, so it imports nothing.

/**
 * @param {Function} script
 * @param {unknown[]} args Plain data, with `{ $element: id }` for an element.
 * @returns {Promise<string>} JSON: `{ value }`, `{ error }`, or `{ gone: true }` when an element among the arguments
 * has left the page.
 */
export async function runUserScript(script, args) {
  const deepest = 200;
  const longest = 80e6;
  let length = 0;
  let gone = false;

  /**
   * The other end is in bridge.js.
   * @param {EventTarget} target
   * @param {Event} question
   * @param {string} answerType
   * @param {(answer: any) => any} read
   */
  const ask = (target, question, answerType, read) => {
    let answer;
    const listen = (/** @type {Event} */ event) => (answer = read(event));
    window.addEventListener(answerType, listen, true);
    target.dispatchEvent(question);
    window.removeEventListener(answerType, listen, true);
    return answer;
  };

  /** @type {(value: any) => any} */
  const revive = value => {
    if (!value || typeof value !== 'object') return value;
    if (typeof value.$element === 'string') {
      const element = ask(
        window,
        new CustomEvent('fluent-browser:lend', { detail: value.$element }),
        'fluent-browser:lent',
        event => event.composedPath()[0],
      );
      gone ||= !element;
      return element;
    }
    for (const key of Object.keys(value)) value[key] = revive(value[key]);
    return value;
  };

  // The page may have replaced JSON, or given arrays a toJSON.
  const quote = (/** @type {string} */ text) =>
    // eslint-disable-next-line no-control-regex
    `"${text.replace(/["\\\u0000-\u001f\ud800-\udfff]/g, unit => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)}"`;

  /** @type {(value: any, path: unknown[]) => string} */
  const serialize = (value, path) => {
    length += typeof value === 'string' ? value.length + 1 : 8;
    if (length > longest) throw new RangeError(`The result is longer than ${longest} characters.`);
    if (typeof value === 'string') return quote(value);
    if (typeof value === 'boolean' || typeof value === 'bigint') return String(value);
    if (typeof value === 'number') return Number.isFinite(value) ? String(value) : `{"$number":"${value}"}`;
    if (!value || typeof value !== 'object') return 'null';
    if (value instanceof Element) {
      const id = ask(
        value,
        new Event('fluent-browser:adopt', { composed: true }),
        'fluent-browser:adopted',
        event => event.detail,
      );
      return `{"$element":${quote(id ?? 'detached')}}`;
    }
    if (value === window || value instanceof Node)
      throw new TypeError(`The result holds ${value}, which cannot leave the page. Return elements or plain data.`);
    if (path.includes(value)) throw new TypeError('The result refers to itself.');
    if (path.length >= deepest) throw new RangeError(`The result is nested more than ${deepest} levels deep.`);
    const inside = [...path, value];
    const parts = [];
    if (typeof value[Symbol.iterator] === 'function' && !(value instanceof Map)) {
      for (const item of value) parts.push(serialize(item, inside));
      return `[${parts.join()}]`;
    }
    if (typeof value.toJSON === 'function') return serialize(value.toJSON(), inside);
    const entries =
      value instanceof Map
        ? value
        : Object.entries(value instanceof Error ? { name: value.name, message: value.message } : value);
    for (const [key, item] of entries)
      if (item !== undefined) parts.push(`${quote(String(key))}:${serialize(item, inside)}`);
    return `{${parts.join()}}`;
  };

  try {
    revive(args);
    return gone ? '{"gone":true}' : `{"value":${serialize(await script(...args), [])}}`;
  } catch (error) {
    return `{"error":${quote(String(error))}}`;
  }
}
