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
 * @param {import('./model.js').Trace} trace
 * @param {number} lane
 */
export function userTag(trace, lane) {
  return make('span', 'user', colourOf(lane), trace.users[lane].name);
}

/** @param {import('./model.js').Step} step */
export function classesOf(step) {
  return `${step.kind}${step.failed ? ' failed' : ''}`;
}

/** @param {number} milliseconds */
export function formatMoment(milliseconds) {
  return `${(milliseconds / 1000).toFixed(3)} s`;
}

/** @param {number} milliseconds */
export function formatLength(milliseconds) {
  return milliseconds < 1000 ? `${Math.round(milliseconds)} ms` : `${Number((milliseconds / 1000).toFixed(2))} s`;
}

/**
 * @param {HTMLElement} panel
 * @param {HTMLElement | undefined} element
 */
export function markChosen(panel, element) {
  panel.querySelector('.chosen')?.classList.remove('chosen');
  element?.classList.add('chosen');
}
