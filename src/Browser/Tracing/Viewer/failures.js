// Which steps are the failures of a trace, and which of them to open it at.
import { momentOf } from './model.js';

/** @typedef {import('./model.js').Step} Step */

/**
 * @param {Step[]} steps
 * @returns {Step[]} Where each failure that reached the test began, earliest first. One that a custom command caught is
 * left out, and one call on a group counts once.
 */
export function failedCommands(steps) {
  const reachedTest = (/** @type {Step | undefined} */ step) => {
    while (step?.failed) step = step.caller;
    return !step;
  };
  const failed = steps.filter(step => step.kind === 'Command' && reachedTest(step));
  const callers = new Set(failed.map(step => step.caller));
  const origins = failed.filter(step => !callers.has(step));
  const calls = Map.groupBy(origins, step => step.group ?? step);
  return [...calls.values()]
    .map(members => members.reduce((first, member) => (member.lane < first.lane ? member : first)))
    .sort((a, b) => momentOf(a) - momentOf(b));
}

/**
 * @param {Step[]} steps
 * @returns {Step | undefined} The command whose error failed the test, or else the moment at which the test failed.
 */
export function causeOf(steps) {
  const commands = failedCommands(steps);
  const failure = steps.find(step => step.kind === 'Failure');
  if (!failure) return commands[0];
  const error = `${failure.title}\n${failure.detail}`;
  const messageOf = (/** @type {Step} */ step) => (step.detail ?? '').split('\n')[0].replace(/^\w+: /, '');
  return commands.findLast(step => step.start <= failure.start && error.includes(messageOf(step))) ?? failure;
}
