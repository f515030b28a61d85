// Many pages finish an input in the next frame or on a zero timer. No person is quick enough to act before that, but we
// are. So after input the page gets its turn, and waits only for the kinds of work that it has put off.
import { canWait, countPagesCallbacks, nextFrame, nextTask, timer } from './builtins.js';

/** Browsers stretch a nested zero timer to this many milliseconds. */
const zeroTimer = 4;

/** @type {ReturnType<typeof countPagesCallbacks> | null} */
let callbacksBeforeInput = null;

/** Called before the page's own listeners see an input. */
export function noteInput() {
  callbacksBeforeInput ??= countPagesCallbacks();
}

/**
 * Lets the page do what it put off since the last noted input.
 * @param {number} [rounds] How often to wait for work that such work puts off in turn. An animation never stops.
 * @returns {Promise<boolean>} Whether the page had put anything off.
 */
export async function givePageItsTurn(rounds = 3) {
  let before = callbacksBeforeInput;
  callbacksBeforeInput = null;
  if (!before || !canWait()) return false;
  for (let round = 0; round < rounds; round++) {
    // Schedulers such as React's post messages, which cannot be counted. One task costs next to nothing.
    await nextTask();
    const now = countPagesCallbacks();
    const frame = now.frames > before.frames ? nextFrame() : null;
    const timeout = now.timers > before.timers ? timer(zeroTimer) : null;
    if (!frame && !timeout) return round > 0;
    await frame;
    await timeout;
    before = now;
  }
  return true;
}
