// Chooses the snapshot or the picture that shows a user's screen at a step.
import { momentOf } from './model.js';
import { countLeading } from './parts.js';

/** @typedef {import('./model.js').Entry} Entry */
/** @typedef {import('./model.js').Step} Step */

/** How long after a step another user's screen still counts as of that step. */
const longestLag = 500;

/**
 * @param {import('./model.js').Trace} trace
 * @returns {(lane: number, state: import('./state.js').State, shots: Entry[]) => Entry | undefined}
 */
export function shotChooser(trace) {
  const callers = new Set(trace.steps.map(step => step.caller));
  const changes = trace.steps.filter(step => step.changes && !callers.has(step));

  /**
   * @param {Step} step
   * @param {number} lane
   * @returns {number} When the next command began to change what that user sees. An action has not until it has aimed.
   */
  function nextChangeAfter(step, lane) {
    const end = momentOf(step);
    const later = changes.slice(countLeading(changes, change => change.start < end));
    const next = later.find(change => change !== step && (change.lane === lane || step.lane !== lane));
    return next?.press && next.shot?.end ? next.shot.end : (next?.start ?? Infinity);
  }

  return (lane, { step, moment, isScrubbed, view }, shots) => {
    const latestAt = (/** @type {number} */ time) => shots[countLeading(shots, shot => shot.start <= time) - 1];
    if (!step || isScrubbed) return latestAt(moment);
    if (view === 'dom' && step.shot && shots === trace.snapshots[lane]) {
      if (step.lane === lane) return step.shot;
      if (step.shot.start < moment) return latestAt(step.shot.start);
    }

    // What a step left is copied just after it, but what was copied after the next change is not of this step.
    const next = shots[countLeading(shots, shot => shot.start < moment)];
    const isOwn = step.kind === 'Command' && step.lane === lane;
    const isOfStep =
      next && (next.end ?? next.start) <= nextChangeAfter(step, lane) && (isOwn || next.start - moment < longestLag);
    return isOfStep ? next : latestAt(moment);
  };
}
