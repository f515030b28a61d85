// The steps of a test that has stopped, and the buttons that let it go on.
import { byId, formatLength, formatMoment, make } from '../../Tracing/Viewer/parts.js';
import { stepList } from '../../Tracing/Viewer/step-list.js';

/** @typedef {import('./connection.js').PastStep} PastStep */

/** @param {PastStep} [step] */
function showDetails(step) {
  const advice = 'Choose a step to mark what its chain finds now.';
  byId('details').replaceChildren(
    make('p', '', {}, step?.state === 'next' ? 'This runs next.' : advice),
    make('pre', '', {}, step?.text ?? ''),
    make('pre', 'error', {}, step?.error ?? ''),
  );
}

/**
 * @param {import('./connection.js').User[]} users
 * @param {import('./connection.js').Ask} act
 * @param {(chain: string) => void} tryChain
 * @returns {(situation: import('./connection.js').Situation) => string} Shows it, and gives the status.
 */
export function buildTestPanels(users, act, tryChain) {
  const stepButton = /** @type {HTMLButtonElement} */ (byId('step'));
  for (const id of ['step', 'resume', 'log', 'details']) byId(id).hidden = false;
  stepButton.onclick = () => act('step');
  byId('resume').onclick = () => act('resume');
  addEventListener('keydown', event => {
    const button = { F8: byId('resume'), F10: stepButton }[event.key];
    if (button) event.preventDefault();
    button?.click();
  });

  /** @type {PastStep[]} */
  let steps = [];
  /** @type {PastStep | undefined} */
  let chosen;
  const choose = (/** @type {PastStep | undefined} */ step) => {
    showList(steps, (chosen = step));
    showDetails(step);
  };
  const chooseAndTry = (/** @type {PastStep} */ step) => {
    choose(step);
    if (step.chain) tryChain(step.chain);
  };
  const describe = (/** @type {PastStep} */ step) => ({
    time: step.start === undefined ? 'next' : formatMoment(step.start),
    user: users[step.lane].name,
    lane: step.lane,
    title: step.text,
    length: step.duration == null ? '' : formatLength(step.duration),
    depth: step.depth,
    classes: `Command ${step.state}${step.error ? ' failed' : ''}`,
  });
  const showList = stepList(byId('log'), describe, chooseAndTry);
  byId('log').onkeydown = event => {
    const direction = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    const neighbour = direction && chosen && steps[steps.indexOf(chosen) + direction];
    if (direction) event.preventDefault();
    if (neighbour) chooseAndTry(neighbour);
  };

  return ({ isAtRest, failure, steps: shown = [] }) => {
    steps = shown;
    stepButton.disabled = !isAtRest;
    const next = steps.find(step => step.state === 'next');
    const culprit = failure ? steps.findLast(step => step.error) : undefined;
    const notable = next ?? culprit;
    if (notable) chooseAndTry(notable);
    else choose(steps.at(-1));
    if (!isAtRest) return 'Running';
    return failure ? 'Stopped at a failure' : 'Stopped';
  };
}
