// Finds what a selector or a chain matches in a snapshot.
import { linksOf } from './chain.js';
import { engineIn } from './engine.js';
import { formatCount } from './parts.js';

/** @typedef {import('./rebuild.js').Rebuilt} Rebuilt */
/** @typedef {import('./chain.js').Link} Link */

/** @type {WeakMap<Rebuilt, ReturnType<typeof engineIn>>} */
const enginesByCopy = new WeakMap();

/** @param {Rebuilt} copy */
export function engineOf(copy) {
  const engine = enginesByCopy.get(copy) ?? engineIn(/** @type {Window} */ (copy.document.defaultView));
  enginesByCopy.set(copy, engine);
  return engine;
}

/**
 * @param {Rebuilt} copy
 * @param {Link[]} links
 * @returns {Element[]}
 */
function matchesIn(copy, links) {
  const engine = engineOf(copy);
  const problem = links.map(engine.syntaxError).find(Boolean);
  if (problem) throw new SyntaxError(problem);
  const { matches, link, atFrame } = engine.resolveLinks(links);
  if (!atFrame) return matches;
  const child = copy.children.get(copy.elements.indexOf(matches[0]));
  return child ? matchesIn(child, links.slice(link + 1)) : [];
}

/**
 * @param {Rebuilt} copy
 * @param {string} text
 * @param {string} testIdAttribute
 * @returns {{ elements: Element[], verdict: string }} All that its last selector matches, and not only the first.
 */
export function trySelector(copy, text, testIdAttribute) {
  try {
    const links = linksOf(text, testIdAttribute);
    const elements = matchesIn(copy, links.with(-1, { ...links[links.length - 1], all: true }));
    return { elements, verdict: formatCount(elements.length, 'match', 'matches') };
  } catch (error) {
    return { elements: [], verdict: `Invalid: ${/** @type {Error} */ (error).message}` };
  }
}
