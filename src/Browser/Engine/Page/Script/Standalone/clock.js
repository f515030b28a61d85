// The page clock. It runs in the page's own world.
import { loadFakeTimers } from './vendor/fake-timers.js';

/** @param {number} now */
export function installClock(now) {
  const key = Symbol.for('fluent-browser.clock');
  if (key in window) return;
  // Frames and performance.now stay real, so that the page goes on drawing.
  const toFake = ['Date', 'Intl', 'setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'];
  const clock = /** @type {any} */ (loadFakeTimers()).install({ now, toFake, shouldClearNativeTimers: true });
  Object.defineProperty(window, key, { value: clock, configurable: true });
}
