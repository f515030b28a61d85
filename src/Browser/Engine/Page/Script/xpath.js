// XPath that stays inside the link before it.
import { isElement } from './kinds.js';

/** XPathResult.ORDERED_NODE_SNAPSHOT_TYPE. */
const orderedSnapshot = 7;

/**
 * Makes each absolute path relative: at the start, after opening brackets, and after `|`. Predicates and strings stay
 * as they are.
 * @param {string} xpath
 */
function relativeXPath(xpath) {
  let predicates = 0;
  return xpath.replace(/"[^"]*"|'[^']*'|[[\]]|(?:^|\|)[\s(]*(?=\/)/g, token => {
    if (token === '[') predicates++;
    else if (token === ']') predicates--;
    else if (predicates === 0 && !/^["']/.test(token)) return `${token}.`;
    return token;
  });
}

/**
 * @param {import('./tree.js').Scope} scope
 * @param {string} xpath
 * @returns {Element[]}
 */
export function selectXPath(scope, xpath) {
  const result = document.evaluate(scope === document ? xpath : relativeXPath(xpath), scope, null, orderedSnapshot);
  const matches = [];
  for (let i = 0; i < result.snapshotLength; i++) {
    const node = result.snapshotItem(i);
    if (isElement(node)) matches.push(node);
  }
  return matches;
}
