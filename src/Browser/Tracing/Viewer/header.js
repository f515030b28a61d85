// What the trace is of, and how that ended.
import { causeOf, failedCommands } from './failures.js';
import { byId, formatCount, formatLength } from './parts.js';
import { atStep } from './state.js';

/**
 * @param {import('./model.js').Trace} trace
 * @param {import('./state.js').Update} update
 * @returns {import('./state.js').Panel}
 */
export function buildHeader({ title, outcome, steps, users, duration, started }, update) {
  document.title = `${title} · Trace`;
  byId('title').textContent = title;
  const headCount = formatCount(users.filter(user => user.browser).length, 'user');
  byId('summary').textContent = `${headCount} · ${formatLength(duration)} · ${new Date(started).toLocaleString()}`;

  const failure = steps.find(step => step.kind === 'Failure');
  const cause = failure && causeOf(steps);
  const failures = outcome ? steps.filter(step => step === cause) : failedCommands(steps);
  const verdict = Object.assign(byId('verdict'), {
    // Only a test's own outcome is good news: it may have failed on what no command saw.
    className: outcome ?? (failures.length ? 'failed' : ''),
    textContent: outcome ? `Test ${outcome}` : failures.length ? `${failures.length} failed` : 'No command failed',
    title: failures.length ? 'Go to the failure' : '',
    disabled: !failures.length,
  });
  byId('error').hidden = !failure;
  byId('error-title').textContent = failure?.title ?? '';
  byId('error-detail').textContent = failure?.detail ?? '';

  return ({ step }) => {
    const next = failures[(failures.findIndex(each => each === step) + 1) % failures.length];
    verdict.onclick = () => update(atStep(next));
  };
}
