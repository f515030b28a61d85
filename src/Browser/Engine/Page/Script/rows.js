// Telling a row from the others after its node was replaced.
import { project } from './builtins.js';
import { hashText, normalizeSpace, writtenText } from './text.js';

/**
 * @param {Element[]} rows
 * @returns {import('./protocol.js').RowMark[]}
 */
export function markRows(rows) {
  const texts = project(rows, row => normalizeSpace(writtenText(row)));
  const placed = project(texts, (text, index) => hashText(text, index + 1));
  const total = placed.reduce((sum, hash) => (sum + hash) | 0, 0);
  const counts = new Map();
  for (const text of texts) counts.set(text, (counts.get(text) ?? 0) + 1);
  return project(texts, (text, index) => ({
    text: hashText(text),
    unique: counts.get(text) === 1,
    index,
    count: rows.length,
    others: (total - placed[index]) | 0,
  }));
}

/**
 * By its text where one row alone had and has it; else by position where nothing else changed.
 * @param {Element[]} rows
 * @param {import('./protocol.js').RowMark} mark
 * @returns {Element | undefined}
 */
export function findRow(rows, mark) {
  const marks = markRows(rows);
  const sameText = mark.unique && marks.find(other => other.unique && other.text === mark.text);
  if (sameText) return rows[sameText.index];
  return rows.length === mark.count && marks[mark.index].others === mark.others ? rows[mark.index] : undefined;
}
