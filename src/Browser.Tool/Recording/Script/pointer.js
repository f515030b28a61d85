// Clicks, and what they turn out to be: a double click, a tick, or the start of a drag.
import { matchesCss } from '../../../Browser/Engine/Page/Script/dom.js';
import { isTag } from '../../../Browser/Engine/Page/Script/kinds.js';
import { meantBy } from '../../../Browser/Engine/Page/Script/picking.js';
import { controlOf } from '../../../Browser/Engine/Page/Script/states.js';
import { hear, identify, report } from './messages.js';
import { isTextField } from './typing.js';

const buttonNames = ['Left', 'Middle', 'Right'];

/**
 * @param {PointerEvent} event
 * @param {Element} hit
 */
function isOnScrollbar({ offsetX, offsetY }, hit) {
  const { clientWidth, clientHeight, scrollWidth, scrollHeight } = hit;
  const scrolls = /auto|scroll/.test(getComputedStyle(hit).overflow) && clientWidth > 0;
  return (
    scrolls &&
    ((scrollHeight > clientHeight && offsetX >= clientWidth) || (scrollWidth > clientWidth && offsetY >= clientHeight))
  );
}

/**
 * @param {MouseEvent} event
 * @returns {number} As KeyModifiers in C#.
 */
function modifiersOf({ altKey, ctrlKey, metaKey, shiftKey }) {
  return (altKey ? 1 : 0) | (ctrlKey ? 2 : 0) | (metaKey ? 4 : 0) | (shiftKey ? 8 : 0);
}

export function recordPointer() {
  /** @type {Element | null} */
  let pressed = null;
  /** @type {{ element: Element, details: object } | null} */
  let pending = null;

  // At the press, since a menu may open then and leave no click, and a page may be gone by the release.
  hear('pointerdown', (event, hit) => {
    const element = meantBy(hit);
    const control = controlOf(element);
    const button = buttonNames[event.button];
    pending = null;
    const hasStepOfItsOwn = matchesCss(control, 'select, input:is([type=range], [type=color])');
    if (!button || hasStepOfItsOwn || isOnScrollbar(event, hit)) return;
    // A command would press the middle of the page, where something else may be.
    if (matchesCss(element, 'html, body:not(:read-write)')) {
      pressed = null;
      if (event.clientX < document.documentElement.clientWidth) report('background');
      return;
    }
    const opensList = matchesCss(control, '[role=combobox], [aria-haspopup], [aria-autocomplete], [readonly]');
    const details = { button, modifiers: modifiersOf(event), onlyFocuses: isTextField(control) && !opensList };
    // Only the mouse event after this one says whether it is the second of a double click.
    if (element === pressed) pending = { element, details: { ...identify(element), ...details } };
    else report('click', { ...identify(element), ...details });
    pressed = element;
  });

  const settle = (/** @type {MouseEvent} */ event) => {
    if (!pending) return;
    const isToggle = matchesCss(controlOf(pending.element), 'input:is([type=checkbox], [type=radio])');
    if (event.type === 'mousedown' && event.detail === 2 && !isToggle) report('secondClick');
    else report('click', pending.details);
    pending = null;
  };
  hear('mousedown', settle);
  hear('pointerup', settle);

  // The input event, unlike the change event, leaves shadow roots.
  hear('input', (_, target) => {
    const isToggle = isTag(target, 'input') && /^(checkbox|radio)$/.test(target.type);
    if (isToggle && pressed && controlOf(pressed) === target) report('toggle', { checked: target.checked });
  });
  hear('keydown', () => (pressed = null));

  hear('drop', (event, hit) => {
    if (pressed && !event.dataTransfer?.files.length) report('drop', identify(meantBy(hit), true));
  });
}
