// The page clock. It runs in the page's own world.
import { loadFakeTimers } from './vendor/fake-timers.js';

/**
 * @param {number} now
 * @param {number} [runningSince] The real time at which it said `now`, if it runs.
 */
export function installClock(now, runningSince = 0) {
  const key = Symbol.for('fluent-browser.clock');
  if (key in window) return;
  // Frames and performance.now stay real, so that the page goes on drawing.
  const toFake = ['Date', 'Intl', 'setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'];
  const { setInterval: repeat, clearInterval: stopRepeating } = window;
  if (runningSince) now += Math.max(0, Date.now() - runningSince);
  const clock = /** @type {any} */ (loadFakeTimers()).install({ now, toFake, shouldClearNativeTimers: true });
  const { uninstall } = clock;
  /** @type {number | undefined} */
  let ticker;
  const stop = () => stopRepeating.call(window, ticker);
  clock.resume = () => {
    stop();
    let last = Math.floor(performance.now());
    const tick = () => {
      const passed = Math.floor(performance.now()) - last;
      last += passed;
      clock.tick(passed);
    };
    ticker = repeat.call(window, tick, 10);
  };
  clock.pauseAt = (/** @type {number} */ time) => {
    stop();
    clock.setSystemTime(time);
  };
  clock.uninstall = () => {
    stop();
    uninstall.call(clock);
  };
  if (runningSince) clock.resume();
  Object.defineProperty(window, key, { value: clock, configurable: true });
}
