// What the timeline draws for a stretch of time. Marks that would cover each other are drawn once.
import { classesOf } from './model.js';
import { byId, formatLength, formatMoment, make } from './parts.js';

/** @typedef {import('./model.js').Step} Step */
/** @typedef {import('./model.js').Trace} Trace */
/** @typedef {{ from: number, to: number, scale: number }} Stretch The scale is in pixels for each millisecond. */

/** @type {Record<string, string>} All other kinds are ticks. */
const shapesByKind = { Command: 'bar', Band: 'band', Failure: 'stop' };
const markWidth = 3;
const gapBetweenArrows = 12;

/**
 * @param {Trace} trace
 * @param {Stretch} stretch
 * @param {Step} [chosen]
 * @returns {Map<number, HTMLElement[]>} By lane.
 */
export function marksOf(trace, { from, to, scale }, chosen) {
  /** @type {Map<number, HTMLElement[]>} */
  const marks = new Map();
  /** @type {number[]} By lane, the column of the last plain tick. */
  const lastTicks = [];
  const taken = new Set();
  for (const step of trace.steps) {
    if (step.start > to) break;
    if ((step.end ?? step.start) < from) continue;
    const shape = shapesByKind[step.kind] ?? 'tick';
    const column = Math.floor((step.start * scale) / markWidth);
    const width = ((step.end ?? step.start) - step.start) * scale;
    if (shape === 'tick' && !step.failed) {
      if (lastTicks[step.lane] === column && step !== chosen) continue;
      lastTicks[step.lane] = column;
    } else if (shape === 'tick' || width < markWidth) {
      const place = `${step.lane} ${shape} ${step.depth} ${step.failed} ${column}`;
      if (taken.has(place) && step !== chosen) continue;
      taken.add(place);
    }
    const mark = make('div', `${shape} ${classesOf(step)}${step === chosen ? ' chosen' : ''}`);
    mark.style.left = `${step.start * scale}px`;
    mark.title = step.title.slice(0, 200);
    mark.dataset.step = `${step.number}`;
    if (shape === 'bar' || shape === 'band') {
      mark.style.width = `${width}px`;
      mark.style.setProperty('--depth', `${step.depth}`);
      mark.textContent = mark.title;
    }
    if (!marks.has(step.lane)) marks.set(step.lane, []);
    marks.get(step.lane)?.push(mark);
  }
  return marks;
}

/** @param {Stretch} stretch */
export function drawAxis({ from, to, scale }) {
  const least = Math.max(1, 90 / scale);
  const power = 10 ** Math.floor(Math.log10(least));
  const gap = power * ([1, 2, 5].find(factor => factor * power >= least) ?? 10);
  const labels = [];
  for (let time = Math.floor(from / gap) * gap; time < to; time += gap) {
    const isFine = gap < 10 || (gap < 1000 && time >= 60_000);
    labels.push(make('span', '', { left: `${time * scale}px` }, isFine ? formatMoment(time) : formatLength(time)));
  }
  byId('labels').replaceChildren(...labels);
}

/**
 * @param {Trace} trace
 * @param {Stretch} stretch
 * @param {HTMLElement[]} lanes
 * @param {Step} [chosen]
 */
export function drawArrows(trace, { from, to, scale }, lanes, chosen) {
  const heights = lanes.map(lane => lane.offsetTop + lane.offsetHeight - 6);
  const pointOf = (/** @type {Step} */ step) => `${(step.start * scale).toFixed(1)} ${heights[step.lane]}`;
  const arrows = [];
  let lastDrawn = -Infinity;
  for (const step of trace.steps) {
    if (step.start > to) break;
    if (!step.arrivals?.some(arrival => arrival.start >= from)) continue;
    const isChosen = step === chosen || step === chosen?.sending;
    if (!isChosen && (step.start - lastDrawn) * scale < gapBetweenArrows) continue;
    lastDrawn = step.start;
    for (const arrival of step.arrivals) {
      const arrow = document.createElementNS('http://www.w3.org/2000/svg', 'path');
      arrow.setAttribute('d', `M${pointOf(step)}L${pointOf(arrival)}`);
      arrow.setAttribute('class', isChosen ? 'arrow chosen' : 'arrow');
      arrows.push(arrow);
    }
  }
  byId('arrows').replaceChildren(...arrows);
}
