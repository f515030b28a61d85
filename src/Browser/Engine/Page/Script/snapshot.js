// The accessibility tree, as data for ARIA snapshots.
import { keep } from './builtins.js';
import { attributeOf, isField, matchesCss } from './dom.js';
import { isMuted, isPruned, showsOwnText } from './exposure.js';
import { generatedText, spacedByDisplay } from './generated.js';
import { isElement, isTag, isText } from './kinds.js';
import { nameOfExposed } from './names.js';
import { ariaChildren } from './relations.js';
import { isPlainRole, roleOf } from './roles.js';
import { ariaStateOf, whyDisabled } from './states.js';
import { survey } from './survey.js';
import { holdsText, normalizeSpace } from './text.js';

/** @typedef {{ role: string, name: string, states?: Record<string, string>, children?: AriaNode[] }} AriaNode */

/**
 * @param {Element} element
 * @param {string} role
 */
function checkedState(element, role) {
  let state = ariaStateOf(element, 'checked');
  if (isTag(element, 'input') && /^(checkbox|radio)$/.test(element.type))
    state = element.type === 'checkbox' && element.indeterminate ? 'mixed' : `${element.checked}`;
  return state === 'mixed' && /radio|switch/.test(role) ? '' : state;
}

/**
 * @param {Element} element
 * @param {string} role
 */
function levelOf(element, role) {
  const declared = /^[1-9]\d*$/.exec(ariaStateOf(element, 'level').trim())?.[0];
  return declared ?? (role === 'heading' ? (/^h(\d)$/.exec(element.localName)?.[1] ?? '2') : '');
}

/**
 * @param {Element} element
 * @param {string} role
 */
function statesOf(element, role) {
  const canBeDisabled = matchesCss(
    element,
    'button, input, select, textarea, option, fieldset, [role], [aria-disabled]',
  );
  const values = {
    checked: checkedState(element, role),
    selected: isTag(element, 'option') ? `${element.selected}` : ariaStateOf(element, 'selected'),
    disabled: canBeDisabled && whyDisabled(element) ? 'true' : '',
    expanded: matchesCss(element, 'details[open] > summary') ? 'true' : ariaStateOf(element, 'expanded'),
    level: levelOf(element, role),
    pressed: ariaStateOf(element, 'pressed'),
  };
  /** @type {Record<string, string>} */
  const states = {};
  for (const [name, value] of Object.entries(values))
    if (name === 'level' ? value : value === 'true' || value === 'mixed') states[name] = value;
  return states;
}

/**
 * @param {AriaNode[]} nodes
 * @param {string} text
 */
function appendText(nodes, text) {
  const last = nodes[nodes.length - 1];
  if (last?.role === 'text') last.name += text;
  else nodes.push({ role: 'text', name: text });
}

/** @param {AriaNode[]} nodes */
function tidyTexts(nodes) {
  return keep(nodes, node => node.role !== 'text' || (node.name = normalizeSpace(node.name)));
}

/**
 * @param {Element} element
 * @param {AriaNode[]} nodes
 */
function addContent(element, nodes) {
  if (isField(element)) {
    if (
      !matchesCss(
        element,
        '[type=checkbox], [type=radio], [type=password], [type=file], [type=button], [type=submit], [type=reset]',
      )
    )
      appendText(nodes, element.value);
    return;
  }
  const takesText = showsOwnText(element, getComputedStyle(element));
  appendText(nodes, generatedText(element, '::before'));
  for (const child of ariaChildren(element)) {
    if (isElement(child)) addElement(child, nodes);
    else if (isText(child) && takesText) appendText(nodes, child.data);
  }
  appendText(nodes, generatedText(element, '::after'));
}

/**
 * @param {Element} element
 * @param {AriaNode[]} nodes
 */
function addElement(element, nodes) {
  if (!holdsText(element) || isPruned(element)) return;
  const role = roleOf(element);
  const { display, visibility } = getComputedStyle(element);
  if (isPlainRole(role) || visibility !== 'visible') {
    const gap = isTag(element, 'br') ? ' ' : spacedByDisplay('', display);
    appendText(nodes, gap);
    if (!isField(element) || visibility === 'visible') addContent(element, nodes);
    appendText(nodes, gap);
    return;
  }
  /** @type {AriaNode[]} */
  const content = [];
  addContent(element, content);
  const name = nameOfExposed(element);
  const children = keep(tidyTexts(content), child => child.role !== 'text' || child.name !== name);
  const url = role === 'link' && attributeOf(element, 'href');
  nodes.push({
    role,
    name,
    states: statesOf(element, role),
    children: url ? [{ role: '/url', name: url }, ...children] : children,
  });
}

/** @param {Element} element */
export function ariaTreeOf(element) {
  /** @type {AriaNode[]} */
  const nodes = [];
  if (!isMuted(element)) survey(() => addElement(element, nodes));
  return tidyTexts(nodes);
}
