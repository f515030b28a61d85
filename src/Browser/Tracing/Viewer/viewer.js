// The entry point. TracePage.cs joins all the modules into one script, with this one last.
import { buildLog } from './log.js';
import { momentOf, readTrace } from './model.js';
import { byId, formatLength, formatMoment, make, userTag } from './parts.js';
import { buildScreens } from './screens.js';
import { buildTimeline } from './timeline.js';

/** @typedef {import('./model.js').Step} Step */
/** @typedef {(stepOrMoment: Step | number) => void} Choose */
/** @typedef {(moment: number, step?: Step) => void} Panel Shows what was chosen. */

const trace = readTrace(JSON.parse(byId('data').textContent));
const panels = [buildTimeline(trace, choose), buildScreens(trace), buildLog(trace, choose), showDetails];

/** @type {Choose} */
function choose(chosen) {
  const [moment, step] =
    typeof chosen === 'number'
      ? [Math.min(Math.max(chosen, 0), trace.duration), undefined]
      : [momentOf(chosen), chosen];
  for (const show of panels) show(moment, step);
}

/** @type {Panel} */
function showDetails(_, step) {
  const details = byId('details');
  details.className = step?.failed ? 'failed' : '';
  if (!step)
    return details.replaceChildren(
      make(
        'p',
        '',
        {},
        'Choose a step, or drag along the timeline. ↑ and ↓ go through the steps, ← and → through time.',
      ),
    );
  const facts = [
    `at ${formatMoment(step.start)}`,
    step.end !== undefined && `took ${formatLength(step.end - step.start)}`,
    step.caller && `inside ${step.caller.title}`,
  ];
  details.replaceChildren(
    make('p', '', {}, userTag(trace, step.lane), ` · ${facts.filter(Boolean).join(' · ')}`),
    make('h2', '', {}, step.title),
    make('pre', '', {}, step.detail ?? ''),
  );
}

function showHeader() {
  const { title, failures, users, duration, started } = trace;
  document.title = `${title} · Trace`;
  byId('title').textContent = title;
  const headCount = `${users.length} ${users.length === 1 ? 'user' : 'users'}`;
  byId('summary').textContent = `${headCount} · ${formatLength(duration)} · ${new Date(started).toLocaleString()}`;
  let shown = 0;
  Object.assign(byId('verdict'), {
    textContent: failures.length ? `${failures.length} failed` : 'No command failed',
    title: failures.length ? 'Go to the next failure' : '',
    disabled: !failures.length,
    onclick: () => choose(failures[++shown % failures.length]),
  });
}

showHeader();
choose(trace.failures[0] ?? trace.duration);
