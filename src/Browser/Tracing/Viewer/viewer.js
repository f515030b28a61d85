// The entry point. TracePage.cs joins all the modules into one script, with this one last.
import { buildDetails } from './details.js';
import { buildFilter, stepFilter } from './filter.js';
import { buildHeader } from './header.js';
import { readTrace } from './model.js';
import { byId, countLeading } from './parts.js';
import { buildScreens } from './screens.js';
import { hashOf, stateFrom } from './state.js';
import { buildSteps } from './steps.js';
import { buildTimeline } from './timeline.js';

/** @typedef {import('./state.js').State} State */

const trace = readTrace(JSON.parse(byId('data').textContent));
const listed = stepFilter(trace);
const panels = [
  buildHeader(trace, update),
  buildFilter(trace, update),
  buildTimeline(trace, update),
  buildSteps(trace, update, listed),
  buildDetails(trace, update),
  buildScreens(trace, update),
];
let state = stateFrom(trace, location.hash);
let addressTimer = 0;

/** @param {State} wanted */
function showState(wanted) {
  const steps = listed(wanted);
  const begun = countLeading(steps, step => step.start <= wanted.moment);
  state = wanted.isScrubbed ? { ...wanted, step: steps[begun - 1] } : wanted;
  for (const show of panels) show(state);
}

/** @param {Partial<State>} changes */
function update(changes) {
  showState({ ...state, ...changes });
  // Browsers refuse a page that changes its address many times a second.
  clearTimeout(addressTimer);
  addressTimer = setTimeout(() => history.replaceState(null, '', hashOf(state)), 100);
}

addEventListener('hashchange', () => showState(stateFrom(trace, location.hash)));
showState(state);
