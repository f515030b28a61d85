// On back ends with no isolated world this script shares the page's globals, which frameworks,
// fake clocks and hostile pages replace. Everything that it needs from them comes through here.

/**
 * @template T
 * @param {T} candidate
 * @returns {T | null} The function, if it is the browser's own.
 */
function nativeOrNull(candidate) {
  return typeof candidate === 'function' && Function.prototype.toString.call(candidate).includes('[native code]')
    ? candidate
    : null;
}

const nativeSetTimeout = nativeOrNull(window.setTimeout);
const nativeClearTimeout = nativeOrNull(window.clearTimeout);
const nativeRequestFrame = nativeOrNull(window.requestAnimationFrame);
const nativeCancelFrame = nativeOrNull(window.cancelAnimationFrame);
const NativeMessageChannel = nativeOrNull(window.MessageChannel);
const nativeStringify = nativeOrNull(JSON.stringify);
const NativeMutationObserver = nativeOrNull(window.MutationObserver);
const NativePromise = /** @type {PromiseConstructor} */ ((async () => {})().constructor);

let ownTimers = 0;
let ownFrames = 0;

/** Without real timers nothing waits in the page, and the client polls instead. */
export function canWait() {
  return nativeSetTimeout !== null && nativeClearTimeout !== null;
}

/**
 * @param {number} milliseconds
 * @param {() => void} callback
 * @returns {() => void} Cancels the timer.
 */
export function later(milliseconds, callback) {
  ownTimers++;
  const id = nativeSetTimeout?.call(window, callback, milliseconds);
  return () => nativeClearTimeout?.call(window, id);
}

/**
 * @param {number} milliseconds
 * @returns {Promise<void>}
 */
export function timer(milliseconds) {
  return promised(resolve => later(milliseconds, resolve));
}

/** @returns {Promise<void>} Resolves after the messages that are queued now. */
export function nextTask() {
  return promised(resolve => {
    if (!NativeMessageChannel) return resolve();
    const { port1, port2 } = new NativeMessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/**
 * Browsers number a window's timers, and its frame callbacks, in one row for all worlds.
 * So the next number tells how many the page has asked for, with nothing of the page's replaced.
 */
export function countPagesCallbacks() {
  const timerId = Number(nativeSetTimeout?.call(window, () => {}) ?? 0);
  const frameId = nativeRequestFrame?.call(window, () => {}) ?? 0;
  nativeClearTimeout?.call(window, timerId);
  nativeCancelFrame?.call(window, frameId);
  return { timers: timerId - ++ownTimers, frames: frameId - ++ownFrames };
}

/**
 * @template T
 * @param {(resolve: (value: T) => void, reject: (reason: unknown) => void) => void} executor
 * @returns {Promise<T>}
 */
export function promised(executor) {
  return new NativePromise(executor);
}

/** @returns {Promise<void>} Resolves at the next frame, or soon where the browser draws none. */
export function nextFrame() {
  return promised(resolve => {
    if (!canWait()) return resolve();
    const cancel = later(100, resolve);
    ownFrames++;
    nativeRequestFrame?.call(window, () => {
      cancel();
      resolve();
    });
  });
}

/** Where the page has replaced the observer, none is used. */
export function canObserve() {
  return NativeMutationObserver !== null;
}

/**
 * @param {(records: MutationRecord[]) => void} callback
 * @returns {{ observe: (root: Node) => void, disconnect: () => void }}
 */
export function mutationObserver(callback) {
  const observer = NativeMutationObserver && new NativeMutationObserver(callback);
  return {
    observe: root => observer?.observe(root, { subtree: true, childList: true, attributes: true, characterData: true }),
    disconnect: () => observer?.disconnect(),
  };
}

/**
 * @template T
 * @param {Iterable<T>} items
 * @param {(item: T) => unknown} test
 * @returns {T[]}
 */
export function keep(items, test) {
  const kept = [];
  for (const item of items) if (test(item)) kept.push(item);
  return kept;
}

/**
 * @template T, U
 * @param {Iterable<T>} items
 * @param {(item: T, index: number) => U} convert
 * @returns {U[]}
 */
export function project(items, convert) {
  /** @type {U[]} */
  const converted = [];
  for (const item of items) converted.push(convert(item, converted.length));
  return converted;
}

/**
 * @param {unknown} value Plain data.
 * @returns {string} JSON, all in well-formed UTF-16.
 */
export function encode(value) {
  if (nativeStringify && !('toJSON' in [])) return nativeStringify(value) ?? 'null';
  if (typeof value === 'string') {
    // eslint-disable-next-line no-control-regex
    return `"${value.replace(/["\\\u0000-\u001f\ud800-\udfff]/g, unit => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)}"`;
  }
  if (Array.isArray(value)) return `[${project(value, encode).join()}]`;
  if (value && typeof value === 'object')
    return `{${project(Object.entries(value), ([key, item]) => `${encode(key)}:${encode(item)}`).join()}}`;
  return typeof value === 'boolean' || Number.isFinite(value) ? String(value) : 'null';
}
