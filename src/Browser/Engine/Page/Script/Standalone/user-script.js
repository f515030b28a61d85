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
  const mostBytes = 260e6;
  let length = 0;
  let gone = false;

  // The page may have its own `Node`, `Event`, `Map` or `Symbol`, so all that is needed comes from instances.
  const { entries, getOwnPropertySymbols, getPrototypeOf, keys } = /** @type {ObjectConstructor} */ ({}.constructor);
  const [iterator] = getOwnPropertySymbols(getPrototypeOf(''));
  const OwnEvent = /** @type {typeof CustomEvent} */ (document.createEvent('CustomEvent').constructor);
  const classOf = (/** @type {object} */ value) => ({}).toString.call(value).slice('[object '.length, -1);

  /** @type {(value: object) => number} Zero for what is no node, though it may look like one. */
  const nodeTypeOf = value => {
    if (!('nodeType' in value)) return 0;
    try {
      return Reflect.get(getPrototypeOf(document), 'nodeType', value);
    } catch {
      return 0;
    }
  };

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
        new OwnEvent('fluent-browser:lend', { detail: value.$element }),
        'fluent-browser:lent',
        event => event.composedPath()[0],
      );
      gone ||= !element;
      return element;
    }
    for (const key of keys(value)) value[key] = revive(value[key]);
    return value;
  };

  // The page may have replaced JSON, or given arrays a toJSON.
  const quote = (/** @type {string} */ text) =>
    // eslint-disable-next-line no-control-regex
    `"${text.replace(/["\\\u0000-\u001f\ud800-\udfff]/g, unit => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)}"`;

  /** @param {number} value */
  const writeNumber = value => {
    if (!isFinite(value)) return `{"$number":"${value}"}`;
    const isWhole = value % 1 === 0;
    // The usual form ends a large number in zeros. An exponent tells the client that it is no BigInt.
    return isWhole && value < 2 ** 63 && value >= -(2 ** 63) ? value.toFixed(0) : value.toExponential();
  };

  /** @type {(value: any, path: unknown[]) => string} */
  const serialize = (value, path) => {
    length += typeof value === 'string' ? value.length + 1 : 8;
    if (length > longest) throw `RangeError: The result is longer than ${longest} characters.`;
    if (typeof value === 'string') return quote(value);
    if (typeof value === 'boolean' || typeof value === 'bigint') return `${value}`;
    if (typeof value === 'number') return writeNumber(value);
    if (!value || typeof value !== 'object') return 'null';
    if (nodeTypeOf(value) === 1) {
      const id = ask(
        value,
        new OwnEvent('fluent-browser:adopt', { composed: true }),
        'fluent-browser:adopted',
        event => event.detail,
      );
      return `{"$element":${quote(id ?? 'detached')}}`;
    }
    if (value === window || nodeTypeOf(value) !== 0)
      throw `TypeError: The result holds ${value}, which cannot leave the page. Return elements or plain data.`;
    if (path.includes(value)) throw 'TypeError: The result refers to itself.';
    if (path.length >= deepest) throw `RangeError: The result is nested more than ${deepest} levels deep.`;
    const inside = [...path, value];
    const parts = [];
    const kind = classOf(value);
    if (typeof value[iterator] === 'function' && kind !== 'Map') {
      for (const item of value) parts.push(serialize(item, inside));
      return `[${parts.join()}]`;
    }
    if (typeof value.toJSON === 'function') return serialize(value.toJSON(), inside);
    const isError = kind === 'Error' || kind === 'DOMException';
    const fields = kind === 'Map' ? value : entries(isError ? { name: value.name, message: value.message } : value);
    for (const [key, item] of fields)
      if (item !== undefined) parts.push(`${quote(`${key}`)}:${serialize(item, inside)}`);
    return `{${parts.join()}}`;
  };

  try {
    revive(args);
    if (gone) return '{"gone":true}';
    const json = serialize(await script(...args), []);
    // On its way, a character outside ASCII may take six bytes.
    const isTooLarge = json.length * 6 > mostBytes && json.length + json.replace(/[ -~]+/g, '').length * 5 > mostBytes;
    if (isTooLarge) throw `RangeError: The result would take more than ${mostBytes} bytes.`;
    return `{"value":${json}}`;
  } catch (error) {
    return `{"error":${quote(''.constructor(error))}}`;
  }
}
