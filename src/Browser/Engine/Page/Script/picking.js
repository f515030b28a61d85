// What an error or the inspector asks in order to name elements.
import { elementAt, pressableAround } from './aim.js';
import { bestChain } from './best-chain.js';
import { project } from './builtins.js';
import { chainCode } from './chain-code.js';
import { matchesCss } from './dom.js';
import { isHtml } from './kinds.js';
import { idOf } from './nodes.js';
import { resolveLinks } from './resolve.js';
import { survey } from './survey.js';
import { lineage } from './tree.js';

/**
 * @param {Element} element
 * @param {string} testIdAttribute
 * @param {boolean} [ignoresText]
 */
export function bestChainCode(element, testIdAttribute, ignoresText = false) {
  return chainCode(bestChain(element, { testIdAttribute, ignoresText }));
}

/**
 * @param {Element} hit
 * @returns {Element} What a person means by pointing there: the button and not its icon, the editor and not its line.
 */
export function meantBy(hit) {
  let meant = pressableAround(hit) ?? hit;
  for (const ancestor of lineage(hit)) {
    const isDrawing = ancestor.localName === 'svg' && meant === hit;
    if (isDrawing || (isHtml(ancestor) && ancestor.isContentEditable)) meant = ancestor;
  }
  return meant;
}

/**
 * @param {import('./protocol.js').Point} point
 * @param {string} testIdAttribute
 */
export function pickAt(point, testIdAttribute) {
  const hit = elementAt(point);
  if (!hit) return null;
  const element = meantBy(hit);
  return {
    node: idOf(element),
    chain: bestChainCode(element, testIdAttribute),
    isFrame: matchesCss(element, 'iframe, frame'),
  };
}

/**
 * @param {import('./protocol.js').Link[]} links
 * @param {import('./protocol.js').Several} several
 * @param {string} testIdAttribute
 * @returns {string[]} The best chain for each match that is described.
 */
export function chainsOfSeveral(links, { link, matches }, testIdAttribute) {
  const found = resolveLinks([...links.slice(0, link), { ...links[link], all: true }]).matches;
  return survey(() => project(found.slice(0, matches.length), match => bestChainCode(match, testIdAttribute)));
}
