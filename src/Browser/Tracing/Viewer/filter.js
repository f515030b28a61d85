// Which steps are listed, and the controls for that.
import { byId, make } from './parts.js';

/** @typedef {import('./model.js').Step} Step */
/** @typedef {import('./model.js').Trace} Trace */
/** @typedef {import('./state.js').State} State */

const kindsByLabel = {
  Commands: ['Command'],
  Console: ['Console', 'Error', 'Dialog'],
  Network: ['Request', 'Response', 'Body', 'Band'],
  WebSockets: ['Socket', 'Connection'],
  Server: ['Log'],
};

/**
 * @param {Trace} trace
 * @returns {(state: State) => Step[]} It gives the same array for as long as the filter is the same.
 */
export function stepFilter(trace) {
  let last = { key: '', steps: trace.steps };
  return ({ text, user, hide }) => {
    const key = JSON.stringify([text, user, hide]);
    if (key === last.key) return last.steps;
    const hidden = Object.entries(kindsByLabel).flatMap(([label, kinds]) => (hide.includes(label) ? kinds : []));
    const words = text.toLowerCase().split(/\s+/).filter(Boolean);
    const hasWords = (/** @type {Step} */ step) => {
      const all = [step.title, step.detail, ...(step.waits ?? []).map(wait => wait.reason)].join('\n').toLowerCase();
      return words.every(word => all.includes(word));
    };
    const steps = trace.steps.filter(
      step =>
        !hidden.includes(step.kind) &&
        (!user || trace.users[step.lane]?.name === user) &&
        (!words.length || hasWords(step)),
    );
    last = { key, steps };
    return steps;
  };
}

/**
 * @param {Trace} trace
 * @param {import('./state.js').Update} update
 * @returns {import('./state.js').Panel}
 */
export function buildFilter(trace, update) {
  const search = /** @type {HTMLInputElement} */ (byId('search'));
  const who = /** @type {HTMLSelectElement} */ (byId('who'));
  who.append(...trace.users.map(({ name }) => new Option(name, name)));
  who.hidden = trace.users.length < 2;
  const boxes = Object.entries(kindsByLabel).flatMap(([label, kinds]) => {
    const count = trace.steps.filter(step => kinds.includes(step.kind)).length;
    if (!count) return [];
    const box = Object.assign(make('input'), { type: 'checkbox', value: label, autocomplete: 'off' });
    who.before(make('label', '', {}, box, `${label} (${count})`));
    return [box];
  });
  byId('filters').oninput = () => {
    const hide = boxes.flatMap(box => (box.checked ? [] : [box.value])).join(' ');
    update({ text: search.value, user: who.value, hide });
  };

  return ({ text, user, hide }) => {
    if (search.value !== text) search.value = text;
    who.value = user;
    for (const box of boxes) box.checked = !hide.includes(box.value);
  };
}
