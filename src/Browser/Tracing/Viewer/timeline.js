// A lane for each user on one time axis, and the playhead.
import { byId, classesOf, colourOf, formatLength, formatMoment, make, markChosen, userTag } from './parts.js';

/** @typedef {import('./model.js').Step} Step */

/**
 * @param {import('./model.js').Trace} trace
 * @param {import('./viewer.js').Choose} choose
 * @returns {import('./viewer.js').Panel}
 */
export function buildTimeline(trace, choose) {
  const [tracks, scroller, playhead] = ['tracks', 'scroller', 'playhead'].map(byId);
  const share = (/** @type {number} */ time) => `${(100 * time) / trace.duration}%`;
  const rows = trace.users.map(() => 1);
  for (const step of trace.steps) rows[step.lane] = Math.max(rows[step.lane], step.depth + 1);
  const lanes = rows.map((count, lane) => make('div', 'lane', { ...colourOf(lane), '--rows': count }));
  byId('names').append(...rows.map((count, lane) => make('div', '', { '--rows': count }, userTag(trace, lane))));
  tracks.append(...lanes);

  /** @type {Map<Step | undefined, HTMLElement>} */
  const marks = new Map();
  for (const step of trace.steps) {
    const mark =
      step.kind === 'Command'
        ? make(
            'div',
            `bar ${classesOf(step)}`,
            { left: share(step.start), width: share((step.end ?? 0) - step.start), '--depth': step.depth },
            step.title,
          )
        : make('div', `tick ${classesOf(step)}`, { left: share(step.start) });
    mark.title = step.title;
    mark.onpointerdown = event => {
      event.stopPropagation();
      choose(step);
    };
    marks.set(step, lanes[step.lane].appendChild(mark));
  }

  let current = 0;
  tracks.onpointerdown = tracks.onpointermove = event => {
    if (event.type === 'pointerdown') tracks.setPointerCapture(event.pointerId);
    if (tracks.hasPointerCapture(event.pointerId))
      choose((trace.duration * (event.clientX - tracks.getBoundingClientRect().left)) / tracks.offsetWidth);
  };
  addEventListener('keydown', event => {
    const direction = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (direction && !(event.target instanceof HTMLInputElement))
      choose(current + (direction * 8 * trace.duration) / tracks.offsetWidth);
  });

  const centre = () => (scroller.scrollLeft = playhead.offsetLeft - scroller.clientWidth / 2);
  const zoom = /** @type {HTMLInputElement} */ (byId('zoom'));
  zoom.oninput = () => {
    tracks.style.width = `${100 * 2 ** zoom.valueAsNumber}%`;
    centre();
  };
  new ResizeObserver(() => drawAxis(trace.duration, tracks.offsetWidth)).observe(tracks);
  playhead.ariaValueMax = String(trace.duration);

  return (moment, step) => {
    current = moment;
    playhead.style.left = share(moment);
    playhead.ariaValueNow = String(moment);
    playhead.classList.toggle('late', moment > trace.duration / 2);
    byId('moment').textContent = formatMoment(moment);
    markChosen(tracks, marks.get(step));
    if (playhead.offsetLeft < scroller.scrollLeft || playhead.offsetLeft > scroller.scrollLeft + scroller.clientWidth)
      centre();
  };
}

/**
 * @param {number} duration
 * @param {number} width
 */
function drawAxis(duration, width) {
  const least = Math.max(1, (duration * 90) / width);
  const power = 10 ** Math.floor(Math.log10(least));
  const gap = power * ([1, 2, 5].find(factor => factor * power >= least) ?? 10);
  byId('axis').replaceChildren(
    ...Array.from({ length: Math.ceil(duration / gap) }, (_, index) =>
      make(
        'span',
        '',
        { left: `${(100 * index * gap) / duration}%` },
        gap < 10 ? formatMoment(index * gap) : formatLength(index * gap),
      ),
    ),
  );
}
