// The accessibility tree, as data for ARIA snapshots.
import { isExposed, nameOf, roleOf } from './aria.js';
import { keep } from './builtins.js';
import { attributeOf, isField, matchesCss } from './dom.js';
import { selectionOf, whyDisabled } from './states.js';
import { holdsText, normalizeSpace } from './text.js';
import { drawnChildren } from './tree.js';

/** @typedef {{ role: string, name: string, states?: Record<string, string>, children?: AriaNode[] }} AriaNode */

const rolesWithoutNode = ['', 'generic', 'none', 'presentation'];

/**
 * @param {Element} element
 * @param {string} role
 */
function statesOf(element, role) {
  /** @type {Record<string, string>} */
  const states = {};
  const mixed =
    attributeOf(element, 'aria-checked') === 'mixed' || matchesCss(element, '[type=checkbox]:indeterminate');
  if (mixed || selectionOf(element))
    states[/checkbox|radio|switch/.test(role) ? 'checked' : 'selected'] = mixed ? 'mixed' : 'true';
  if (
    matchesCss(element, 'button, input, select, textarea, option, fieldset, [role], [aria-disabled]') &&
    whyDisabled(element)
  )
    states.disabled = 'true';
  if (attributeOf(element, 'aria-expanded') === 'true') states.expanded = 'true';
  const level =
    attributeOf(element, 'aria-level') ?? (role === 'heading' ? /^h(\d)$/.exec(element.localName)?.[1] : null);
  if (level) states.level = level;
  const pressed = attributeOf(element, 'aria-pressed');
  if (pressed === 'true' || pressed === 'mixed') states.pressed = pressed;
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
  const isVisible = getComputedStyle(element).visibility === 'visible';
  for (const child of drawnChildren(element)) {
    if (child instanceof Element) addElement(child, nodes);
    else if (child.nodeType === Node.TEXT_NODE && isVisible && !matchesCss(element, 'details:not([open])'))
      appendText(nodes, child.nodeValue ?? '');
  }
}

/**
 * @param {Element} element
 * @param {AriaNode[]} nodes
 */
function addElement(element, nodes) {
  if (!holdsText(element) || !isExposed(element)) return;
  const role = roleOf(element);
  if (rolesWithoutNode.includes(role)) {
    const gap = element.localName === 'br' || !/^(inline|contents)$/.test(getComputedStyle(element).display) ? ' ' : '';
    appendText(nodes, gap);
    addContent(element, nodes);
    appendText(nodes, gap);
    return;
  }
  /** @type {AriaNode[]} */
  const content = [];
  addContent(element, content);
  const name = nameOf(element);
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
  addElement(element, nodes);
  return tidyTexts(nodes);
}
