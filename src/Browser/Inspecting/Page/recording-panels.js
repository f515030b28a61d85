// The test that is being recorded, and the ways to add assertions to it.
import { byId, colourOf, make } from '../../Tracing/Viewer/parts.js';
import { chainBox } from './chain-box.js';

/** @typedef {import('./connection.js').Statement} Statement */

export const subjectBox = /** @type {HTMLSelectElement} */ (byId('subject'));

/**
 * @param {HTMLElement} list
 * @param {string} caption Of each one's button.
 * @param {(step: number) => void} press
 * @returns {(statements: Statement[]) => void} Keeps the rows that stay, so that a change elsewhere loses no click.
 */
function statementList(list, caption, press) {
  /** @type {Map<number, HTMLElement>} */
  let rows = new Map();
  const makeRow = (/** @type {Statement} */ { step, lane }) => {
    const button = Object.assign(make('button', 'link', {}, caption), { type: 'button', onclick: () => press(step) });
    return make('li', '', colourOf(lane), make('pre'), button);
  };
  return statements => {
    const earlier = rows;
    rows = new Map(statements.map(each => [each.step, earlier.get(each.step) ?? makeRow(each)]));
    for (const [step, row] of earlier) if (!rows.has(step)) row.remove();
    for (const [index, row] of [...rows.values()].entries()) {
      row.children[0].textContent = statements[index].code;
      if (list.children[index] !== row) list.insertBefore(row, list.children[index] ?? null);
    }
  };
}

/**
 * @param {import('./connection.js').User[]} users
 * @param {import('./connection.js').Ask} act
 * @returns {(situation: import('./connection.js').Situation) => string} Shows it, and gives the status.
 */
export function buildRecordingPanels(users, act) {
  for (const id of ['finish', 'assertions', 'test']) byId(id).hidden = false;
  byId('offers').hidden = users.length < 2;
  byId('test').style.gridColumn = users.length < 2 ? '1 / -1' : '';
  byId('title').textContent = document.title = 'Recorder';
  byId('finish').onclick = () => act('finish');
  subjectBox.append(...users.map(user => new Option(user.name)));
  for (const button of byId('assertions').querySelectorAll('button'))
    button.onclick = () =>
      act('assert', { lane: subjectBox.selectedIndex, chain: chainBox.value, check: button.value });

  const showLines = statementList(byId('lines'), 'Remove', step => act('remove', { step }));
  const showOffers = statementList(byId('offered'), 'Add', step => act('accept', { step }));
  return ({ file, lines = [], offers = [] }) => {
    const hasGrown = lines.length > byId('lines').childElementCount;
    showLines(lines);
    showOffers(offers);
    if (hasGrown) byId('test').scrollTop = byId('test').scrollHeight;
    return `Recording ${file}`;
  };
}
