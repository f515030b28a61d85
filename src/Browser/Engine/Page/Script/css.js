// CSS selectors whose combinators, and those inside `:has()`, cross open shadow roots.
import { keep, project } from './builtins.js';
import { anchorCss, splitCss } from './css-syntax.js';
import { matchesCss, member } from './dom.js';
import { survey, surveyed } from './survey.js';
import { parentOrHost, rootsUnder } from './tree.js';

/** @typedef {import('./css-syntax.js').Step} Step */
/** @typedef {import('./css-syntax.js').Condition} Condition */
/** @typedef {import('./tree.js').Scope} Scope */

/**
 * @param {Element} element
 * @param {string} combinator
 * @returns {Generator<Element>} What may stand to the left of the combinator, the nearest first.
 */
function* elementsBefore(element, combinator) {
  const before = (/** @type {Element} */ from) =>
    '+~'.includes(combinator) ? member(from, 'previousElementSibling') : parentOrHost(from);
  for (let other = before(element); other; other = '>+'.includes(combinator) ? null : before(other)) yield other;
}

/** @param {Scope} scope */
function allRootsUnder(scope) {
  return [...rootsUnder(scope)];
}

/**
 * Works back from what a `:has()` asks for, so that the page is walked once and not once for each candidate.
 * @param {Condition} has
 * @returns {Set<Element>} All that satisfy it.
 */
function holdersOf({ alternatives }) {
  const holders = new Set();
  for (const steps of alternatives) {
    /** @type {Set<Element>} */
    let reached = new Set();
    for (const root of surveyed(allRootsUnder, /** @type {Scope} */ (document)))
      for (const element of root.querySelectorAll(steps[steps.length - 1].compound || '*')) reached.add(element);
    for (const step of [...steps].reverse()) {
      const matches = keep(reached, element => matchesStep(element, step, document));
      reached = new Set();
      for (const match of matches) {
        for (const other of elementsBefore(match, step.combinator)) {
          if (reached.has(other)) break;
          reached.add(other);
        }
      }
    }
    for (const element of reached) holders.add(element);
  }
  return holders;
}

/**
 * @param {Element} element
 * @param {Step} step
 * @param {Scope} scope
 * @returns {boolean}
 */
function matchesStep(element, { compound, isScope, conditions }, scope) {
  if (isScope && element !== (scope === document ? document.documentElement : scope)) return false;
  if (compound && !matchesCss(element, compound)) return false;
  return conditions.every(condition =>
    condition.name === 'has'
      ? surveyed(holdersOf, condition).has(element)
      : matchesAny(element, condition.alternatives, scope) !== (condition.name === 'not'),
  );
}

/**
 * @param {Element} element
 * @param {Step[]} steps
 * @param {number} last The step that the element must match.
 * @param {Scope} scope
 * @returns {boolean}
 */
function matchesSteps(element, steps, last, scope) {
  if (!matchesStep(element, steps[last], scope)) return false;
  if (last === 0) return true;
  for (const other of elementsBefore(element, steps[last].combinator))
    if (matchesSteps(other, steps, last - 1, scope)) return true;
  return false;
}

/**
 * @param {Element} element
 * @param {Step[][]} alternatives
 * @param {Scope} scope
 */
function matchesAny(element, alternatives, scope) {
  return alternatives.some(steps => steps.length > 0 && matchesSteps(element, steps, steps.length - 1, scope));
}

/**
 * @param {Scope} scope
 * @param {string} selector
 * @param {boolean} firstOnly
 */
function selectAnchoredCss(scope, selector, firstOnly) {
  // The browser is right about the light tree, unless a `:has()` there has a shadow root to look into.
  const trustsBrowser =
    !/:has\(/i.test(selector) || surveyed(allRootsUnder, /** @type {Scope} */ (document)).length === 1;
  const first = trustsBrowser && firstOnly && scope.querySelector(selector);
  if (first) return [first];
  const matches = trustsBrowser && !firstOnly ? [...scope.querySelectorAll(selector)] : [];
  /** @type {Step[][] | undefined} */
  let parsed;
  for (const root of rootsUnder(scope)) {
    if (root === scope && trustsBrowser) continue;
    const alternatives = (parsed ??= splitCss(selector));
    const subjects = project(alternatives, steps => steps[steps.length - 1].compound || '*').join();
    for (const element of root.querySelectorAll(subjects))
      if (matchesAny(element, alternatives, scope)) matches.push(element);
    if (firstOnly && matches.length) break;
  }
  return matches;
}

/**
 * @param {Scope} scope
 * @param {string} selector
 * @param {boolean} firstOnly Allows stopping at the first match.
 * @returns {Element[]} The matches in the light tree, then those in each shadow root.
 */
export function selectCss(scope, selector, firstOnly) {
  return survey(() => selectAnchoredCss(scope, anchorCss(selector), firstOnly));
}
