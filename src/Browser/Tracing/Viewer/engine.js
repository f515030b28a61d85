// The product's own selector engine, at work in a rebuilt document.
import { elementAt } from '../../Engine/Page/Script/aim.js';
import { bestChainCode, meantBy } from '../../Engine/Page/Script/picking.js';
import { resolveLinks } from '../../Engine/Page/Script/resolve.js';
import { syntaxError } from '../../Engine/Page/Script/selectors.js';

/**
 * TracePage.cs puts the page script's modules in place of the string, so that their `window` and `document` are these.
 * The code is the viewer's own, and so runs although the frame allows no scripts.
 * @param {Window} window
 */
export function engineIn(window) {
  // eslint-disable-next-line no-unused-vars
  const { document, innerWidth, innerHeight } = window;
  ('the page script');
  return { resolveLinks, syntaxError, elementAt, meantBy, bestChainCode };
}
