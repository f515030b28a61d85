// Picking an element in a snapshot, which gives its best chain as the inspector would.
import { byId } from './parts.js';
import { engineOf } from './try-selector.js';

/** @typedef {import('./rebuild.js').Rebuilt} Rebuilt */

function isPickingElement() {
  return document.body.classList.contains('picking');
}

/** @param {boolean} isOn */
function setPickingElement(isOn) {
  document.body.classList.toggle('picking', isOn);
  byId('pick').ariaPressed = String(isOn);
}

/**
 * @param {Rebuilt} copy
 * @param {{ x: number, y: number }} point In the viewport around its frame.
 * @returns {{ copy: Rebuilt, element: Element }[]} The frames that lead to what is there, and then that.
 */
function pathToPoint(copy, { x, y }) {
  const { frame } = copy;
  const box = frame.getBoundingClientRect();
  const scale = box.width / frame.offsetWidth;
  const inside = { x: (x - box.left) / scale - frame.clientLeft, y: (y - box.top) / scale - frame.clientTop };
  const { elementAt, meantBy } = engineOf(copy);
  const hit = elementAt(inside);
  if (!hit) return [];
  const element = meantBy(hit);
  const child = copy.children.get(copy.elements.indexOf(element));
  return [{ copy, element }, ...(child ? pathToPoint(child, inside) : [])];
}

/**
 * @param {import('./state.js').Update} update
 * @param {() => boolean} showsPictures
 */
export function buildPickButton(update, showsPictures) {
  byId('pick').onclick = () => {
    setPickingElement(!isPickingElement());
    update(showsPictures() ? { view: 'dom' } : {});
  };
  addEventListener('keydown', event => event.key === 'Escape' && setPickingElement(false));
}

/**
 * While the reader picks, the copy lets the pointer through to its screen, so that a disabled control can be picked.
 * @param {import('./screen.js').UserScreen} screen
 * @param {string} testIdAttribute
 * @param {import('./state.js').Update} update
 */
export function offerPicking(screen, testIdAttribute, update) {
  const pathOf = (/** @type {MouseEvent} */ event) =>
    isPickingElement() && screen.copy ? pathToPoint(screen.copy, { x: event.clientX, y: event.clientY }) : [];

  screen.figure.addEventListener('mousemove', event => {
    const element = pathOf(event).at(-1)?.element;
    if (element) screen.mark([{ element, kind: 'target' }]);
  });
  screen.figure.addEventListener('click', event => {
    const chains = pathOf(event).map(({ copy, element }) => engineOf(copy).bestChainCode(element, testIdAttribute));
    if (!chains.length) return;
    setPickingElement(false);
    update({ selector: chains.join('.Frame().') });
  });
}
