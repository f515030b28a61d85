// The one wait in the page: try again whenever something changes.
import { canWait, later, mutationObserver, promised } from './builtins.js';
import { shadowRootListeners } from './tree.js';

/** For what no mutation announces: properties, animations, layout. */
const pollInterval = 50;
/** A wait takes at most about a tenth of a busy page's time. */
const restPerWork = 9;
const wakingEvents = ['input', 'change', 'focusin', 'transitionend', 'animationend', 'readystatechange'];
/** A page that streams may never finish, so parsing is waited for only this long after the script arrived. */
const parsedBy = performance.now() + 2000;

/** @returns {Promise<void> | null} Keeps a count or a title from being read off half a page. */
export function whileParsing() {
  if (document.readyState !== 'loading' || performance.now() >= parsedBy || !canWait()) return null;
  return promised(resolve => {
    later(parsedBy - performance.now(), resolve);
    document.addEventListener('DOMContentLoaded', () => later(0, resolve), { once: true });
  });
}

/**
 * @param {() => Promise<import('./protocol.js').Reply>} attempt
 * @param {number} milliseconds
 * @returns {Promise<import('./protocol.js').Reply>} The first reply with no obstacle, or the last.
 */
export async function attemptUntil(attempt, milliseconds) {
  const isSettled = (/** @type {import('./protocol.js').Reply} */ reply) => !reply.obstacle || reply.obstacle.final;
  const end = performance.now() + milliseconds;
  let reply = await attempt();
  if (isSettled(reply) || milliseconds <= 0 || !canWait()) return reply;

  let changed = false;
  let wake = () => {};
  const onChange = () => {
    changed = true;
    // One change is enough for the next try, and a busy page would pay for a record of each other one.
    observer.disconnect();
    wake();
  };
  const observer = mutationObserver(onChange);
  shadowRootListeners.add(observer.observe);
  for (const type of wakingEvents) window.addEventListener(type, onChange, true);
  try {
    for (let debt = 0; ;) {
      changed = false;
      observer.observe(document);
      const started = performance.now();
      const pending = attempt();
      debt += (performance.now() - started) * restPerWork;
      reply = await pending;
      const rested = performance.now();
      if (isSettled(reply) || rested >= end) return reply;
      // A few cheap tries in a row are free, so that a quiet page is answered at once.
      if (debt > pollInterval) await promised(resolve => later(Math.min(debt, end - rested), () => resolve(null)));
      if (!changed) {
        await promised(resolve => {
          const cancel = later(Math.min(pollInterval, end - performance.now()), () => resolve(null));
          wake = () => {
            cancel();
            resolve(null);
          };
        });
      }
      // The constant bounds a try that is too quick to measure, and that changes the page itself.
      debt = Math.max(0, debt - (performance.now() - rested)) + 1;
    }
  } finally {
    observer.disconnect();
    shadowRootListeners.delete(observer.observe);
    for (const type of wakingEvents) window.removeEventListener(type, onChange, true);
  }
}
