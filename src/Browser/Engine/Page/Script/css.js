// CSS selectors whose combinators cross open shadow roots.
import { keep } from './builtins.js';
import { matchesCss } from './dom.js';
import { parentOrHost, rootsUnder } from './tree.js';

/** @typedef {{ combinator: string, compound: string }} Step */

/**
 * @param {string} selector
 * @returns {Step[][]} One list of steps for each selector between top-level commas.
 */
function splitCss(selector) {
  /** @type {Step[][]} */
  const alternatives = [[]];
  let step = { combinator: ' ', compound: '' };
  let depth = 0;
  const endStep = () => {
    if (!step.compound) return;
    alternatives[alternatives.length - 1].push(step);
    step = { combinator: ' ', compound: '' };
  };
  for (const token of selector.match(/\\[\da-f]{1,6}\s?|\\.|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|./gis) ?? []) {
    if (depth === 0 && /^[\s>+~,]$/.test(token)) {
      endStep();
      if (token === ',') alternatives.push([]);
      else if (token.trim()) step.combinator = token;
      continue;
    }
    if (token === '(' || token === '[') depth++;
    if (token === ')' || token === ']') depth--;
    step.compound += token;
  }
  endStep();
  return alternatives;
}

/**
 * @param {Element} element
 * @param {Step[]} steps
 * @param {number} last The step that the element must match.
 * @param {import('./tree.js').Scope} scope
 * @returns {boolean}
 */
function matchesSteps(element, steps, last, scope) {
  const { combinator, compound } = steps[last];
  if (compound === ':scope' ? element !== scope : !matchesCss(element, compound)) return false;
  if (last === 0) return true;
  const before = (/** @type {Element} */ from) =>
    '+~'.includes(combinator) ? from.previousElementSibling : parentOrHost(from);
  for (let other = before(element); other; other = '>+'.includes(combinator) ? null : before(other)) {
    if (matchesSteps(other, steps, last - 1, scope)) return true;
  }
  return false;
}

/**
 * Lets a link start with a combinator: `> li` means the children of the link before it.
 * @param {string} selector
 */
export function anchorCss(selector) {
  return /^\s*>/.test(selector) ? `:scope ${selector}` : selector;
}

/**
 * @param {import('./tree.js').Scope} scope
 * @param {string} selector
 * @param {boolean} firstOnly Allows stopping at the first match.
 * @returns {Element[]} The matches in the light tree, then those in each shadow root.
 */
export function selectCss(scope, selector, firstOnly) {
  const anchored = anchorCss(selector);
  const first = firstOnly && scope.querySelector(anchored);
  if (first) return [first];
  const matches = firstOnly ? [] : [...scope.querySelectorAll(anchored)];
  /** @type {Step[][] | undefined} */
  let alternatives;
  for (const root of rootsUnder(scope)) {
    if (root === scope) continue;
    const steps = (alternatives ??= splitCss(anchored));
    const subjects = steps.reduce((list, each) => `${list && `${list},`}${each[each.length - 1].compound}`, '');
    for (const element of keep(root.querySelectorAll(subjects), candidate =>
      steps.some(each => matchesSteps(candidate, each, each.length - 1, scope)),
    )) {
      matches.push(element);
    }
    if (firstOnly && matches.length) break;
  }
  return matches;
}
