// Passes the person's pointer and keys on a screen to the user's browser, one whole gesture at a time.
import { newestOnly } from './connection.js';

/** @typedef {{ x: number, y: number }} Point */

const mouseButtons = ['Left', 'Middle', 'Right'];
/** F6 leads out of a screen, F8 and F10 are the inspector's, and a paste is sent as its text. */
const keptKeys = /^(F\d+|(ControlOrMeta\+)v|.*(Control|Shift|Alt|AltGraph|Meta|CapsLock|Dead|Process|Unidentified))$/;

/** @param {KeyboardEvent} event */
function chordOfKey(event) {
  const isCharacter = [...event.key].length === 1;
  const makesCharacter = isCharacter && (event.getModifierState('AltGraph') || !(event.ctrlKey || event.metaKey));
  const key = event.key === ' ' ? 'Space' : event.key;
  if (makesCharacter) return key;
  const held = [(event.ctrlKey || event.metaKey) && 'ControlOrMeta', event.altKey && 'Alt', event.shiftKey && 'Shift'];
  return [...held.filter(Boolean), key].join('+');
}

/**
 * @param {import('./live-screen.js').LiveScreen} screen
 * @param {(gesture: string, details: object) => Promise<unknown>} send
 * @param {() => boolean} isPicking Then the pointer is not the user's.
 */
export function passOnGestures(screen, send, isPicking) {
  const { page } = screen;
  /** @type {{ start: Point, path: Point[] } | null} */
  let press = null;
  const hover = newestOnly((/** @type {Point} */ point) => send('hover', point));

  page.onmousedown = event => (press = isPicking() ? null : { start: screen.pointOf(event), path: [] });
  page.onmousemove = event => {
    if (isPicking()) return;
    if (press && event.buttons) press.path.push(screen.pointOf(event));
    else hover(screen.pointOf(event));
  };
  page.onmouseup = event => {
    if (!press) return;
    const { start, path } = press;
    const isDrag = path.some(({ x, y }) => Math.hypot(x - start.x, y - start.y) > 8);
    const stride = Math.ceil(path.length / 12);
    press = null;
    send('press', {
      ...start,
      path: isDrag ? [...path.filter((_, index) => index % stride === 0), screen.pointOf(event)] : [],
      button: mouseButtons[event.button] ?? 'Left',
      count: Math.max(1, event.detail),
      modifiers: (event.altKey ? 1 : 0) | (event.ctrlKey ? 2 : 0) | (event.metaKey ? 4 : 0) | (event.shiftKey ? 8 : 0),
    });
  };
  page.oncontextmenu = event => event.preventDefault();

  let turned = { deltaX: 0, deltaY: 0 };
  const turnWheel = newestOnly((/** @type {Point} */ point) => {
    const deltas = turned;
    turned = { deltaX: 0, deltaY: 0 };
    return send('wheel', { ...point, ...deltas });
  });
  page.onwheel = event => {
    event.preventDefault();
    turned = { deltaX: turned.deltaX + Math.round(event.deltaX), deltaY: turned.deltaY + Math.round(event.deltaY) };
    turnWheel(screen.pointOf(event));
  };

  page.onkeydown = event => {
    const keys = chordOfKey(event);
    if (isPicking() || keptKeys.test(keys)) return;
    event.preventDefault();
    send('keys', { keys });
  };
  // A paste goes to the body, unless a field has the focus.
  document.addEventListener('paste', ({ clipboardData }) => {
    const text = document.activeElement === page && clipboardData?.getData('text/plain');
    if (text) send('paste', { text });
  });
}
