// Sets, advances or removes the clocks that clock.js installed, in this document and in the frames that it can reach.

/**
 * @param {'setSystemTime' | 'tickAsync' | 'resume' | 'pauseAt' | 'uninstall'} method
 * @param {number} value
 * @param {Window} [frame]
 */
export async function controlClock(method, value, frame = window) {
  const key = Symbol.for('fluent-browser.clock');
  const clock = Object.getPrototypeOf(frame) && Reflect.get(frame, key);
  if (method === 'uninstall' && clock) Reflect.deleteProperty(frame, key);
  await clock?.[method](value);
  for (let i = 0; i < frame.length; i++) await controlClock(method, value, frame[i]);
}
