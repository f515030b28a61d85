// All that the reader has chosen. It is kept in the address, so that a link and Back bring it back whole.
import { causeOf } from './failures.js';
import { momentOf } from './model.js';

/** @typedef {import('./model.js').Step} Step */
/** @typedef {import('./model.js').Trace} Trace */

/**
 * @typedef {object} State
 * @property {number} moment
 * @property {Step} [step] The chosen step, or the last that had begun at a moment that was scrubbed to.
 * @property {boolean} isScrubbed
 * @property {string} text Words that a listed step must have.
 * @property {string} user The one whose steps are listed, or empty for all.
 * @property {string} hide The kinds of step that are not listed, with spaces between.
 * @property {string} view `dom`, `after` or `picture`.
 * @property {string} large The user whose screen is enlarged, or empty.
 * @property {string} selector
 */

/** @typedef {(changes: Partial<State>) => void} Update */
/** @typedef {(state: State) => void} Panel Shows what was chosen. */

const defaultChoices = { text: '', user: '', hide: '', view: 'dom', large: '', selector: '' };

/**
 * @param {Step} step
 * @returns {Pick<State, 'step' | 'moment' | 'isScrubbed'>}
 */
export function atStep(step) {
  return { step, moment: momentOf(step), isScrubbed: false };
}

/**
 * @param {Trace} trace
 * @param {number} moment
 * @returns {Pick<State, 'moment' | 'isScrubbed'>}
 */
export function atMoment(trace, moment) {
  return { moment: Math.min(Math.max(moment, 0), trace.duration), isScrubbed: true };
}

/**
 * @param {Trace} trace
 * @param {string} hash
 * @returns {State} What the address does not say, or says wrongly, has its default.
 */
export function stateFrom(trace, hash) {
  const given = new URLSearchParams(hash.slice(1));
  const names = trace.users.map(user => user.name);
  const oneOf = (/** @type {string} */ key, /** @type {string[]} */ values) =>
    values.find(value => value === given.get(key));
  const moment = parseFloat(given.get('at') ?? '');
  const step = trace.steps[Number(given.get('step')) - 1] ?? (isNaN(moment) ? causeOf(trace.steps) : undefined);
  return {
    text: given.get('text') ?? '',
    hide: given.get('hide') ?? '',
    selector: given.get('selector') ?? '',
    user: oneOf('user', names) ?? '',
    large: oneOf('large', names) ?? '',
    view: oneOf('view', ['after', 'picture']) ?? defaultChoices.view,
    ...(step ? atStep(step) : atMoment(trace, isNaN(moment) ? trace.duration : moment)),
  };
}

/** @param {State} state */
export function hashOf(state) {
  const fields = new URLSearchParams(
    state.step && !state.isScrubbed ? { step: `${state.step.number}` } : { at: state.moment.toFixed(1) },
  );
  for (const [key, usual] of Object.entries(defaultChoices)) {
    const value = state[/** @type {keyof typeof defaultChoices} */ (key)];
    if (value !== usual) fields.set(key, value);
  }
  return `#${fields}`;
}
