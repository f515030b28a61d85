// All that is known of the chosen step.
import { laneNameOf, sourceKey } from './model.js';
import { byId, formatLength, formatMoment, make, userTag } from './parts.js';
import { atStep } from './state.js';

/** @typedef {import('./model.js').Step} Step */
/** @typedef {import('./model.js').Trace} Trace */

/**
 * @param {Trace} trace
 * @param {import('./state.js').Update} update
 * @returns {import('./state.js').Panel}
 */
export function buildDetails(trace, update) {
  const details = byId('details');
  /** @type {Step | undefined | null} */
  let shown = null;

  /**
   * @param {Step} other
   * @param {string} text
   */
  function linkTo(other, text) {
    const button = Object.assign(make('button', 'link', {}, text), { type: 'button' });
    button.onclick = () => update(atStep(other));
    return make('li', '', {}, button);
  }

  /** @param {Step} step */
  function journeyOf({ start, sending, arrivals = [] }) {
    const lag = (/** @type {Step} */ other) => formatLength(Math.abs(other.start - start));
    return sending
      ? [linkTo(sending, `Sent by ${laneNameOf(trace, sending)} ${lag(sending)} earlier`)]
      : arrivals.map(arrival => linkTo(arrival, `Reached ${laneNameOf(trace, arrival)} after ${lag(arrival)}`));
  }

  return ({ step }) => {
    if (step === shown) return;
    shown = step;
    details.className = step?.failed ? 'failed' : '';
    details.scrollTop = 0;
    if (!step) return details.replaceChildren(make('p', '', {}, 'No listed step has begun at this moment.'));
    const waits = (step.waits ?? []).map(({ reason, start, end }) =>
      make('li', '', {}, `For ${formatLength(end - start)} the element ${reason}.`),
    );
    details.replaceChildren(
      make('p', '', {}, userTag(laneNameOf(trace, step), step.lane), ` · ${factsOf(step)}`),
      make('h2', '', {}, step.title),
      make('pre', '', {}, step.detail ?? ''),
      make('ul', 'waits', {}, ...waits),
      make('ul', 'journey', {}, ...journeyOf(step)),
      ...sourceOf(trace, step),
    );
  };
}

/** @param {Step} step */
function factsOf(step) {
  const facts = [
    `at ${formatMoment(step.start)}`,
    step.end !== undefined && `took ${formatLength(step.end - step.start)}`,
    step.caller && `inside ${step.caller.title}`,
  ];
  return facts.filter(Boolean).join(' · ');
}

/**
 * @param {Trace} trace
 * @param {Step} step
 * @returns {HTMLElement[]}
 */
function sourceOf(trace, step) {
  const { source, caller } = step;
  if (!source) return caller ? sourceOf(trace, caller) : [];
  const heading = make('h3', '', {}, `${source.file.split(/[\\/]/).at(-1)}:${source.line}`);
  heading.title = source.file;
  const { id: first = 1, content } = trace.code.get(sourceKey(source)) ?? {};
  const texts = content?.split('\n') ?? [];
  const indent = Math.min(...texts.map(text => text.search(/\S/)).filter(column => column >= 0));
  const lines = texts.map((text, index) => {
    const line = make(first + index === source.line ? 'mark' : 'div', '', {}, text.slice(indent));
    line.dataset.line = `${first + index}`;
    return line;
  });
  return [heading, make('div', 'code', {}, ...lines)];
}
