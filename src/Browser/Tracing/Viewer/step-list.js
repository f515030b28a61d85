// A list of steps, of which only those in view are elements. It knows nothing of traces. Its look is step-list.css.
import { make, userTag } from './parts.js';

/**
 * @typedef {object} Row
 * @property {string} time
 * @property {string} user
 * @property {number} lane
 * @property {string} title
 * @property {string} length
 * @property {number} depth
 * @property {string} classes
 */

const rowHeight = 22;
const spareRows = 10;

/**
 * @template T
 * @param {HTMLElement} list It scrolls, and has the class `step-list`.
 * @param {(item: T) => Row} describe
 * @param {(item: T) => void} choose
 * @returns {(items: T[], chosen?: T) => void} Shows the items, and scrolls to the chosen one if either has changed.
 */
export function stepList(list, describe, choose) {
  const sheet = list.appendChild(make('div', 'rows'));
  /** @type {{ items: T[], chosen?: T }} */
  let shown = { items: [] };
  /** @type {Map<number, HTMLElement>} Those that stay in view are kept, so that scrolling loses no click. */
  const rows = new Map();

  /** @param {number} index */
  function makeRow(index) {
    const item = shown.items[index];
    const { time, user, lane, title, length, depth, classes } = describe(item);
    const cells = [make('time', '', {}, time), userTag(user, lane), make('code', '', {}, title.slice(0, 300))];
    const row = make('div', `row ${classes}`, { top: `${index * rowHeight}px`, '--depth': depth }, ...cells);
    row.append(make('time', '', {}, length));
    row.onclick = () => choose(item);
    const place = { ariaPosInSet: `${index + 1}`, ariaSetSize: `${shown.items.length}` };
    return Object.assign(row, { id: `${list.id}-${index}`, role: 'option', ...place });
  }

  function draw() {
    const first = Math.max(0, Math.floor(list.scrollTop / rowHeight) - spareRows);
    const end = Math.min(shown.items.length, Math.ceil((list.scrollTop + list.clientHeight) / rowHeight) + spareRows);
    for (const [index, row] of rows) {
      if (index >= first && index < end) continue;
      row.remove();
      rows.delete(index);
    }
    list.removeAttribute('aria-activedescendant');
    for (let index = end - 1; index >= first; index--) {
      const row = rows.get(index) ?? sheet.insertBefore(makeRow(index), rows.get(index + 1) ?? null);
      const isChosen = shown.items[index] === shown.chosen;
      rows.set(index, row);
      row.classList.toggle('chosen', isChosen);
      row.ariaSelected = String(isChosen);
      if (isChosen) list.setAttribute('aria-activedescendant', row.id);
    }
  }

  function revealChosen() {
    const top = shown.items.indexOf(/** @type {T} */ (shown.chosen)) * rowHeight;
    if (top >= 0) list.scrollTop = Math.min(top, Math.max(list.scrollTop, top + 2 * rowHeight - list.clientHeight));
  }

  list.addEventListener('scroll', draw);
  new ResizeObserver(() => {
    revealChosen();
    draw();
  }).observe(list);
  return (items, chosen) => {
    if (items === shown.items && chosen === shown.chosen) return;
    if (items !== shown.items) {
      rows.clear();
      sheet.replaceChildren();
      sheet.style.height = `${items.length * rowHeight}px`;
    }
    shown = { items, chosen };
    revealChosen();
    draw();
  };
}
