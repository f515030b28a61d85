// The steps that pass the filter, in order of time.
import { classesOf, laneNameOf } from './model.js';
import { byId, countLeading, formatLength, formatMoment } from './parts.js';
import { atStep } from './state.js';
import { stepList } from './step-list.js';

/** @typedef {import('./model.js').Step} Step */
/** @typedef {import('./state.js').State} State */

/**
 * @param {import('./model.js').Trace} trace
 * @param {import('./state.js').Update} update
 * @param {(state: State) => Step[]} listed
 * @returns {import('./state.js').Panel}
 */
export function buildSteps(trace, update, listed) {
  const show = stepList(
    byId('log'),
    (/** @type {Step} */ step) => ({
      time: formatMoment(step.start),
      user: laneNameOf(trace, step),
      lane: step.lane,
      title: step.title,
      length: step.end === undefined ? '' : formatLength(step.end - step.start),
      depth: step.depth,
      classes: classesOf(step),
    }),
    step => update(atStep(step)),
  );

  /** @type {State} */
  let current;
  addEventListener('keydown', event => {
    const direction = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (!direction || event.target instanceof HTMLSelectElement) return;
    const steps = listed(current);
    const number = current.step?.number ?? 0;
    const earlier = countLeading(steps, step => (direction < 0 ? step.number < number : step.number <= number));
    const next = steps[direction < 0 ? earlier - 1 : earlier];
    event.preventDefault();
    if (next) update(atStep(next));
  });

  return state => {
    current = state;
    byId('nothing').hidden = listed(state).length > 0;
    show(listed(state), state.step);
  };
}
