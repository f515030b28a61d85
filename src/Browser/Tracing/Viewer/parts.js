// What the panels build their elements with. Text only ever goes in as text.

/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {Record<string, string | number>} style
 * @param {(Node | string)[]} children
 */
export function make(tag, className = '', style = {}, ...children) {
  const element = document.createElement(tag);
  if (className) element.className = className;
  for (const [name, value] of Object.entries(style)) element.style.setProperty(name, String(value));
  element.append(...children);
  return element;
}

/**
 * Hues that stay apart however many users there are, and away from the red of a failure.
 * @param {number} lane
 */
export function colourOf(lane) {
  return { '--hue': 30 + ((190 + lane * 185.4) % 300) };
}

/**
 * @param {string} name
 * @param {number} lane Negative for what belongs to no user.
 */
export function userTag(name, lane) {
  return make('span', 'user', lane < 0 ? {} : colourOf(lane), name);
}

/** @param {number} milliseconds */
export function formatMoment(milliseconds) {
  return `${(milliseconds / 1000).toFixed(3)} s`;
}

/** @param {number} milliseconds */
export function formatLength(milliseconds) {
  if (milliseconds < 1000) return `${Math.round(milliseconds)} ms`;
  if (milliseconds < 60_000) return `${Number((milliseconds / 1000).toFixed(2))} s`;
  const seconds = Math.round(milliseconds / 1000);
  return `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}

/**
 * @param {number} count
 * @param {string} one
 * @param {string} [many]
 */
export function formatCount(count, one, many = `${one}s`) {
  return `${count} ${count === 1 ? one : many}`;
}

/**
 * Scrolls one panel by the least that shows an element. `scrollIntoView` would move the window too.
 * @param {HTMLElement} panel
 * @param {Element} element
 * @param {'top' | 'left'} side
 * @param {number} [covered] How much of the panel's start lies under a sticky part.
 */
export function revealIn(panel, element, side, covered = 0) {
  const [outer, inner] = [panel.getBoundingClientRect(), element.getBoundingClientRect()];
  const [room, length] = side === 'top' ? [panel.clientHeight, inner.height] : [panel.clientWidth, inner.width];
  const start = inner[side] - outer[side];
  panel.scrollBy({ [side]: Math.min(start - covered, Math.max(0, start + length - room)) });
}

/**
 * @template T
 * @param {T[]} items In order, so that those which pass come first.
 * @param {(item: T) => boolean} passes
 * @returns {number} How many pass.
 */
export function countLeading(items, passes) {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}
