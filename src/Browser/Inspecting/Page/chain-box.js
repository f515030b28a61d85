// The box for a chain, whose matches are marked on every screen, and picking, which fills it in.
import { byId } from '../../Tracing/Viewer/parts.js';
import { newestOnly } from './connection.js';

/** @typedef {import('./live-screen.js').LiveScreen} LiveScreen */

export const chainBox = /** @type {HTMLInputElement} */ (byId('chain'));

/** @param {string} text */
export function showProblem(text) {
  byId('problem').textContent = byId('problem').title = text;
}

export function isPicking() {
  return byId('pick').ariaPressed === 'true';
}

/**
 * @param {LiveScreen[]} screens
 * @param {import('./connection.js').Ask} ask
 * @param {(lane: number) => void} onPicked
 * @returns {(chain?: string) => void} Marks the matches anew, of that chain if one is given.
 */
export function buildChainBox(screens, ask, onPicked) {
  const markMatches = newestOnly(async () => {
    const chain = chainBox.value;
    /** @type {import('./connection.js').Matches[]} */
    const matches = chain.trim() ? await ask('match', { chain }).catch(error => showProblem(error.message)) : [];
    for (const [lane, screen] of screens.entries()) screen.showMatches(matches?.[lane]);
  });
  const tryChain = (/** @type {string} */ chain) => {
    chainBox.value = chain;
    showProblem('');
    markMatches();
  };
  const setPicking = (/** @type {boolean} */ isOn) => {
    byId('pick').ariaPressed = String(isOn);
    document.body.classList.toggle('picking', isOn);
    for (const screen of screens) screen.mark('target', []);
  };
  const preview = newestOnly(async (/** @type {number} */ lane, /** @type {object} */ point) => {
    const matches = await ask('pick', { lane, ...point })
      .then(chain => ask('match', { chain }))
      .catch(() => []);
    for (const [other, screen] of screens.entries())
      screen.mark('target', (isPicking() && other === lane && matches[lane]?.marks) || []);
  });

  chainBox.oninput = () => tryChain(chainBox.value);
  byId('pick').onclick = () => setPicking(!isPicking());
  byId('copy').onclick = () => navigator.clipboard.writeText(chainBox.value).catch(error => showProblem(error.message));
  // Until now a press would have done nothing.
  for (const id of ['pick', 'copy']) byId(id).removeAttribute('disabled');
  addEventListener('keydown', ({ key }) => {
    if (key === 'Escape') setPicking(false);
    if (key === 'F6') chainBox.focus();
  });
  for (const [lane, screen] of screens.entries()) {
    screen.page.addEventListener('mousemove', event => isPicking() && preview(lane, screen.pointOf(event)));
    screen.page.addEventListener('click', event => {
      if (!isPicking()) return;
      setPicking(false);
      onPicked(lane);
      ask('pick', { lane, ...screen.pointOf(event) }).then(tryChain, error => showProblem(error.message));
    });
  }
  return chain => (chain === undefined ? markMatches() : tryChain(chain));
}
