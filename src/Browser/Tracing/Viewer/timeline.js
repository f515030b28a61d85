// A lane for each user and server on one time axis, and the playhead. Only the stretch in view is drawn.
import { drawArrows, drawAxis, marksOf } from './timeline-marks.js';
import { byId, colourOf, formatMoment, make, revealIn, userTag } from './parts.js';
import { atMoment, atStep } from './state.js';

/** @typedef {import('./model.js').Step} Step */
/** @typedef {import('./model.js').Trace} Trace */

/** In pixels. A press that moves less is a click. */
const shortestDrag = 4;

/**
 * @param {Trace} trace
 * @param {import('./state.js').Update} update
 * @returns {import('./state.js').Panel}
 */
export function buildTimeline(trace, update) {
  const [timeline, names, tracks, playhead] = ['timeline', 'names', 'tracks', 'playhead'].map(byId);
  const rows = trace.users.map(() => 1);
  for (const { lane, depth } of trace.steps) if (lane >= 0) rows[lane] = Math.max(rows[lane], depth + 1);
  const lanes = rows.map((count, lane) => make('div', 'lane', { ...colourOf(lane), '--rows': count }));
  names.append(
    ...rows.map((count, lane) => make('div', '', { '--rows': count }, userTag(trace.users[lane].name, lane))),
  );
  tracks.append(...lanes);
  playhead.ariaValueMax = String(trace.duration);

  /** @type {{ moment: number, step?: Step }} */
  let current = { moment: 0 };
  let drawnFor = '';
  const roomForTracks = () => timeline.clientWidth - names.offsetWidth;

  function draw() {
    const scale = tracks.offsetWidth / trace.duration;
    const key = `${scale} ${timeline.scrollLeft} ${current.step?.number}`;
    if (key === drawnFor) return;
    drawnFor = key;
    const stretch = { scale, from: timeline.scrollLeft / scale, to: (timeline.scrollLeft + roomForTracks()) / scale };
    const marks = marksOf(trace, stretch, current.step);
    for (const [index, lane] of lanes.entries()) lane.replaceChildren(...(marks.get(index) ?? []));
    byId('across').replaceChildren(...(marks.get(-1) ?? []));
    drawAxis(stretch);
    drawArrows(trace, stretch, lanes, current.step);
  }

  const centre = () => (timeline.scrollLeft = playhead.offsetLeft - roomForTracks() / 2);
  const zoom = /** @type {HTMLInputElement} */ (byId('zoom'));
  zoom.oninput = () => {
    timeline.style.setProperty('--zoom', String(2 ** zoom.valueAsNumber));
    centre();
    draw();
  };
  timeline.onscroll = draw;
  new ResizeObserver(draw).observe(tracks);
  listenForScrubbing(trace, update, () => current.moment);

  return ({ moment, step, isScrubbed }) => {
    const hasMoved = moment !== current.moment || step !== current.step;
    current = { moment, step };
    timeline.style.setProperty('--moment', `${(100 * moment) / trace.duration}%`);
    timeline.classList.toggle('late', moment > trace.duration / 2);
    playhead.ariaValueNow = String(moment);
    playhead.ariaValueText = byId('moment').textContent = formatMoment(moment);
    const fromEdge = playhead.offsetLeft - timeline.scrollLeft;
    if (hasMoved && (fromEdge < -1 || fromEdge > roomForTracks() + 1)) centre();
    const lane = step && lanes[step.lane];
    if (hasMoved && lane && !isScrubbed) revealIn(timeline, lane, 'top', byId('axis').offsetHeight);
    draw();
  };
}

/**
 * A drag scrubs wherever it starts, and a click on a mark chooses its step.
 * @param {Trace} trace
 * @param {import('./state.js').Update} update
 * @param {() => number} currentMoment
 */
function listenForScrubbing(trace, update, currentMoment) {
  const tracks = byId('tracks');
  const scrubTo = (/** @type {number} */ x) =>
    update(atMoment(trace, (trace.duration * (x - tracks.getBoundingClientRect().left)) / tracks.offsetWidth));
  let press = { x: 0, isDrag: false };
  tracks.onpointerdown = ({ target, clientX, pointerId }) => {
    const step = trace.steps[Number(/** @type {HTMLElement} */ (target).dataset.step) - 1];
    press = { x: clientX, isDrag: !step };
    tracks.setPointerCapture(pointerId);
    if (step) update(atStep(step));
    else scrubTo(clientX);
  };
  tracks.onpointermove = ({ clientX, pointerId }) => {
    if (!tracks.hasPointerCapture(pointerId)) return;
    press.isDrag ||= Math.abs(clientX - press.x) >= shortestDrag;
    if (press.isDrag) scrubTo(clientX);
  };
  addEventListener('keydown', event => {
    const direction = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const isForAnother = event.altKey || event.metaKey || event.target instanceof HTMLInputElement;
    if (!direction || isForAnother) return;
    event.preventDefault();
    update(atMoment(trace, currentMoment() + (direction * 8 * trace.duration) / tracks.offsetWidth));
  });
}
