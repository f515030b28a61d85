// Writes what IndexedDB can hold as JSON, and reads it back. All that JSON lacks becomes `{ $: kind, value }`.

/** @param {ArrayBufferLike} buffer */
function toBase64(buffer) {
  let text = '';
  for (const byte of new Uint8Array(buffer)) text += String.fromCharCode(byte);
  return btoa(text);
}

/** @param {string} text */
function fromBase64(text) {
  return Uint8Array.from(atob(text), character => character.charCodeAt(0)).buffer;
}

/**
 * @param {any} value
 * @param {unknown[]} [path] The objects around it.
 * @returns {Promise<unknown>} It rejects, with the reason as text, for what cannot be saved.
 */
export async function encodeValue(value, path = []) {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'number' && isFinite(value)) return value;
  if (typeof value !== 'object') return { $: typeof value, value: `${value}` };
  if (path.includes(value)) throw 'it refers to itself';
  const kind = Object.prototype.toString.call(value).slice('[object '.length, -1);
  const inside = [...path, value];
  const encodeAll = (/** @type {Iterable<unknown>} */ items) =>
    Promise.all([...items].map(item => encodeValue(item, inside)));
  const tagged = (/** @type {unknown} */ content) => ({ $: kind, value: content });
  if (ArrayBuffer.isView(value))
    return tagged(toBase64(value.buffer.slice(value.byteOffset, value.byteOffset + value.byteLength)));
  switch (kind) {
    case 'Array':
      return encodeAll(value);
    case 'Object': {
      const fields = /** @type {[string, unknown][]} */ (await encodeAll(Object.entries(value)));
      return '$' in value ? tagged(fields) : Object.fromEntries(fields);
    }
    case 'Map':
    case 'Set':
      return tagged(await encodeAll(value));
    case 'Date':
      return tagged(`${value.getTime()}`);
    case 'RegExp':
      return tagged([value.source, value.flags]);
    case 'ArrayBuffer':
      return tagged(toBase64(value));
    case 'Blob':
    case 'File':
      return tagged([toBase64(await value.arrayBuffer()), value.type, value.name, value.lastModified]);
    case 'CryptoKey':
      if (!value.extractable) throw 'it holds a CryptoKey that cannot be exported';
      return tagged([await crypto.subtle.exportKey('jwk', value), await encodeValue(value.algorithm), value.usages]);
    default:
      throw `it holds a ${kind}`;
  }
}

/**
 * @param {any} json
 * @returns {Promise<any>}
 */
export async function decodeValue(json) {
  if (json === null || typeof json !== 'object') return json;
  if (Array.isArray(json)) return Promise.all(json.map(decodeValue));
  if (!('$' in json)) return Object.fromEntries(await decodeValue(Object.entries(json)));
  const { $: kind, value } = json;
  switch (kind) {
    case 'undefined':
      return undefined;
    case 'number':
      return +value;
    case 'bigint':
      return BigInt(value);
    case 'Object':
      return Object.fromEntries(await decodeValue(value));
    case 'Map':
      return new window.Map(await decodeValue(value));
    case 'Set':
      return new window.Set(await decodeValue(value));
    case 'Date':
      return new window.Date(+value);
    case 'RegExp':
      return new RegExp(value[0], value[1]);
    case 'ArrayBuffer':
      return fromBase64(value);
    case 'Blob':
      return new window.Blob([fromBase64(value[0])], { type: value[1] });
    case 'File':
      return new window.File([fromBase64(value[0])], value[2], { type: value[1], lastModified: value[3] });
    case 'CryptoKey':
      return crypto.subtle.importKey('jwk', value[0], await decodeValue(value[1]), true, value[2]);
    default:
      if (!/^(DataView|(Big)?(Uint|Int|Float)\d+(Clamped)?Array)$/.test(kind))
        throw `a value of the unknown kind "${kind}"`;
      return new (Reflect.get(window, kind))(fromBase64(value));
  }
}
