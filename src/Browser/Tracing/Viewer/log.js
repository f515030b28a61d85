// All steps in order of time, with filters.
import { byId, classesOf, formatLength, formatMoment, make, markChosen, userTag } from './parts.js';

/** @typedef {import('./model.js').Step} Step */

const kindsByFilter = {
  Commands: ['Command'],
  Console: ['Console', 'Error', 'Dialog'],
  Requests: ['Request', 'Response'],
  WebSockets: ['Socket'],
};

/**
 * @param {import('./model.js').Trace} trace
 * @param {import('./viewer.js').Choose} choose
 * @returns {import('./viewer.js').Panel}
 */
export function buildLog(trace, choose) {
  const log = byId('log');
  /** @type {Map<Step | undefined, HTMLElement>} */
  const rows = new Map();
  for (const step of trace.steps) {
    const row = make(
      'div',
      `row ${classesOf(step)}`,
      { '--depth': step.depth },
      make('time', '', {}, formatMoment(step.start)),
      userTag(trace, step.lane),
      make('code', '', {}, step.title),
      make('time', '', {}, step.end === undefined ? '' : formatLength(step.end - step.start)),
    );
    row.role = 'option';
    row.onclick = () => choose(step);
    rows.set(step, log.appendChild(row));
  }

  let shown = trace.steps;
  buildFilters(trace, passes => {
    shown = trace.steps.filter(passes);
    for (const [step, row] of rows) row.hidden = !passes(/** @type {Step} */ (step));
  });

  /** @type {Step | undefined} */
  let current;
  addEventListener('keydown', event => {
    const direction = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    const next = direction && shown[(current ? shown.indexOf(current) : -1) + direction];
    if (!next) return;
    event.preventDefault();
    choose(next);
  });

  return (moment, step) => {
    rows.get(current)?.removeAttribute('aria-selected');
    current = step ?? shown.findLast(each => each.start <= moment);
    const row = rows.get(current);
    markChosen(log, row);
    row?.setAttribute('aria-selected', 'true');
    row?.scrollIntoView({ block: 'nearest' });
  };
}

/**
 * @param {import('./model.js').Trace} trace
 * @param {(passes: (step: Step) => boolean) => void} apply
 */
function buildFilters(trace, apply) {
  const search = /** @type {HTMLInputElement} */ (byId('search'));
  const boxes = Object.entries(kindsByFilter).map(([label, kinds]) => {
    const box = Object.assign(make('input'), { type: 'checkbox', checked: true });
    search.before(
      make('label', '', {}, box, `${label} (${trace.steps.filter(step => kinds.includes(step.kind)).length})`),
    );
    return { box, kinds };
  });
  byId('filters').oninput = () => {
    const wanted = boxes.flatMap(({ box, kinds }) => (box.checked ? kinds : []));
    const words = search.value.toLowerCase().split(' ');
    apply(
      step =>
        wanted.includes(step.kind) &&
        words.every(word => `${trace.users[step.lane].name} ${step.title}`.toLowerCase().includes(word)),
    );
  };
}
