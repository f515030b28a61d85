// What changes in this user's page, as assertions that would wait for it. The recorder offers those that follow
// another user's step.
import { bestChain } from '../../../Browser/Engine/Page/Script/best-chain.js';
import { keep, later, project } from '../../../Browser/Engine/Page/Script/builtins.js';
import { chainCode } from '../../../Browser/Engine/Page/Script/chain-code.js';
import { matchesCss } from '../../../Browser/Engine/Page/Script/dom.js';
import { isElement, isText, isTag } from '../../../Browser/Engine/Page/Script/kinds.js';
import { resolveLinks } from '../../../Browser/Engine/Page/Script/resolve.js';
import { isStableText } from '../../../Browser/Engine/Page/Script/stable-names.js';
import { whyHidden } from '../../../Browser/Engine/Page/Script/states.js';
import { holdsText, normalizeSpace, renderedText, writtenText } from '../../../Browser/Engine/Page/Script/text.js';
import { hear, identify, recording, report } from './messages.js';
import { isPasswordField } from './typing.js';

/** How long a burst of changes is given to end, and how often fields are looked at, in milliseconds. */
const changeInterval = 200;
const mostChanges = 3;

/**
 * @param {Node} node
 * @returns {Element[]} The first few in it that hold text of their own.
 */
function textHoldersIn(node) {
  if (!isElement(node) || !holdsText(node)) return [];
  const hasOwnText = [...node.childNodes].some(child => isText(child) && child.data.trim());
  return hasOwnText ? [node] : [...node.children].slice(0, 20).flatMap(textHoldersIn).slice(0, 20);
}

/**
 * @param {Iterable<Element>} elements
 * @returns {Element[]} The few with the longest texts, which say most, the longest last.
 */
function mostTelling(elements) {
  const lengthOf = (/** @type {Element} */ element) => normalizeSpace(writtenText(element)).length;
  const readable = keep(elements, element => lengthOf(element) > 0 && lengthOf(element) <= 200);
  return readable.sort((one, other) => lengthOf(one) - lengthOf(other)).slice(-mostChanges);
}

/**
 * @param {Element} element
 * @param {boolean} isNew
 */
function reportText(element, isNew) {
  const text = normalizeSpace(renderedText(element));
  const links = isNew ? bestChain(element, recording) : [];
  const namesText = links.some(link => link.name === text || (link.kind === 'text' && link.value === text));
  if (namesText) report('change', { chain: chainCode(links), check: 'Displayed', text });
  else report('change', { ...identify(element, true), check: 'Text', text });
}

/** @param {Element} element It has left the page. */
function reportGone(element) {
  const links = [{ kind: 'text', value: normalizeSpace(writtenText(element)) }];
  if (isStableText(links[0].value) && !resolveLinks(links).matches.length)
    report('change', { chain: chainCode(links), check: 'Gone', text: '' });
}

/** @param {MutationRecord[]} mutations */
function reportMutations(mutations) {
  const added = new Set(mutations.flatMap(({ addedNodes }) => [...addedNodes].flatMap(textHoldersIn)));
  const removed = mutations.flatMap(({ removedNodes }) => [...removedNodes].flatMap(textHoldersIn));
  const changed = new Set(added);
  for (const { type, target, addedNodes } of mutations) {
    const holder = type === 'characterData' ? target.parentElement : [...addedNodes].some(isText) && target;
    if (isElement(holder) && holdsText(holder)) changed.add(holder);
  }
  // A list that is drawn anew has mostly the rows that it had.
  const before = new Set(project(removed, element => writtenText(element)));
  const isNews = (/** @type {Element} */ element) => element.isConnected && !before.has(writtenText(element));
  const shown = keep([...changed].slice(-200), element => isNews(element) && !whyHidden(element));
  for (const element of mostTelling(keep(removed, element => !element.isConnected))) reportGone(element);
  for (const element of mostTelling(shown)) reportText(element, added.has(element));
}

/** @type {WeakMap<Element, string>} */
const knownFields = new WeakMap();

/**
 * @param {Element} field
 * @returns {{ check: string, text: string }}
 */
function stateOfField(field) {
  if (isTag(field, 'input') && /^(checkbox|radio)$/.test(field.type))
    return { check: field.checked ? 'Checked' : 'Unchecked', text: '' };
  return { check: 'Value', text: /** @type {HTMLInputElement} */ (field).value };
}

/** @param {Element} field */
function noteField(field) {
  const { check, text } = stateOfField(field);
  const before = knownFields.get(field);
  knownFields.set(field, check + text);
  return before !== undefined && before !== check + text;
}

/** A script that sets a field's value changes no node. */
function reportFields() {
  const fields = document.querySelectorAll('input:not([type=hidden], [type=file]), textarea, select');
  const changed = keep(fields, field => noteField(field) && !isPasswordField(field) && !whyHidden(field, true));
  for (const field of changed.slice(0, mostChanges)) report('change', { ...identify(field), ...stateOfField(field) });
}

export function watchChanges() {
  /** @type {MutationRecord[]} */
  let mutations = [];
  const observer = new MutationObserver(batch => (mutations = mutations.concat(batch).slice(-2000)));
  observer.observe(document, { subtree: true, childList: true, characterData: true });
  hear('input', (_, field) => matchesCss(field, 'input, textarea, select') && noteField(field));

  const look = () => {
    later(changeInterval, look);
    const burst = mutations;
    mutations = [];
    if (burst.length) reportMutations(burst);
    reportFields();
  };
  look();
}
