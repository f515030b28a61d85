// Every user's screen at the chosen moment, and the controls for those.
import { shotChooser } from './moments.js';
import { byId, formatLength, formatMoment, make, revealIn } from './parts.js';
import { buildPickButton, offerPicking } from './pick-element.js';
import { UserScreen } from './screen.js';
import { trySelector } from './try-selector.js';

/** @typedef {import('./model.js').Trace} Trace */
/** @typedef {import('./screen.js').Mark} Mark */
/** @typedef {import('./state.js').State} State */
/** @typedef {import('./state.js').Panel} Panel */
/** @typedef {import('./state.js').Update} Update */

/**
 * @param {Trace} trace
 * @param {Update} update
 * @returns {Panel}
 */
export function buildScreens(trace, update) {
  const selector = /** @type {HTMLInputElement} */ (byId('selector'));
  const views = [...byId('views').querySelectorAll('input')];
  const hasDom = trace.snapshots.some(shots => shots.length);
  byId('tools').hidden = !hasDom;
  for (const choice of views) choice.oninput = () => update({ view: choice.value });
  const showsPictures = () => views.some(choice => choice.checked && choice.value === 'picture');
  selector.oninput = () => update({ selector: selector.value, ...(showsPictures() && { view: 'dom' }) });
  buildPickButton(update, showsPictures);
  addEventListener('keydown', event => event.key === 'Escape' && update({ large: '' }));

  const chooseShot = shotChooser(trace);
  const panels = trace.users.flatMap((user, lane) =>
    user.browser ? [buildScreen(trace, lane, update, chooseShot)] : [],
  );
  return state => {
    for (const choice of views) choice.checked = choice.value === state.view;
    if (selector.value !== state.selector) selector.value = state.selector;
    document.body.classList.toggle('enlarged', Boolean(state.large));
    for (const show of panels) show(state);
    const chosen = byId('screens').querySelector('.chosen');
    if (chosen && !state.isScrubbed) revealIn(byId('screens'), chosen, 'left');
  };
}

/**
 * @param {Trace} trace
 * @param {number} lane
 * @param {Update} update
 * @param {ReturnType<typeof shotChooser>} chooseShot
 * @returns {Panel}
 */
function buildScreen(trace, lane, update, chooseShot) {
  const { name, browser = '', notes } = trace.users[lane];
  const screen = new UserScreen(name, lane);
  const [about, matches, taken] = [make('span', 'about'), make('output', 'matches'), make('time')];
  const enlarge = Object.assign(make('button', 'enlarge'), { type: 'button' });
  screen.caption.append(about, matches, taken, enlarge);
  byId('screens').append(screen.figure);
  offerPicking(screen, trace.testIdAttribute, update);

  return state => {
    const isLarge = state.large === name;
    enlarge.textContent = isLarge ? 'Show all' : 'Enlarge';
    enlarge.ariaLabel = isLarge ? 'Show all screens' : `Enlarge the screen of ${name}`;
    enlarge.onclick = () => update({ large: isLarge ? '' : name });
    screen.figure.hidden = Boolean(state.large) && !isLarge;
    screen.figure.classList.toggle('chosen', state.step?.lane === lane);
    if (screen.figure.hidden) return screen.showNothing();

    const snapshot = state.view === 'picture' ? undefined : chooseShot(lane, state, trace.snapshots[lane]);
    const shot = snapshot ?? chooseShot(lane, state, trace.pictures[lane]);
    matches.textContent = '';
    if (shot?.view) {
      const copy = screen.showDom(shot.view, trace.store);
      const trial = state.selector.trim() ? trySelector(copy, state.selector, trace.testIdAttribute) : null;
      const found = trial?.elements.map(element => /** @type {Mark} */ ({ element, kind: 'match' })) ?? [];
      const isOfStep = shot === state.step?.shot;
      screen.mark([...found, ...(isOfStep ? marksOfStep(copy, shot.view, state.step?.press) : [])]);
      matches.textContent = matches.title = trial?.verdict ?? '';
    } else if (shot?.picture) {
      screen.showPicture(shot.picture);
    } else {
      screen.showNothing();
    }
    about.textContent = about.title = shot?.view ? `${browser} · ${shot.view.url}` : browser;
    taken.textContent = shot ? describeTime(shot.start, state.moment) : '';
    screen.footer.textContent = [...notes, ...(screen.copy?.flaws ?? [])].join(' ');
  };
}

/**
 * @param {import('./rebuild.js').Rebuilt} copy
 * @param {import('./model.js').View} view
 * @param {{ x: number, y: number }} [press]
 * @returns {Mark[]}
 */
function marksOfStep(copy, view, press) {
  /** @type {Mark[]} */
  const marks = view.targets.map(place => ({ element: copy.elements[place], kind: 'target' }));
  if (press && marks.length) marks.push({ element: marks[0].element, kind: 'press', offset: press });
  const inner = [...copy.children].flatMap(([place, child]) => marksOfStep(child, view.frames[place], press));
  return [...marks, ...inner];
}

/**
 * @param {number} taken
 * @param {number} moment
 */
function describeTime(taken, moment) {
  const gap = Math.abs(taken - moment);
  return gap < 1000 ? `at ${formatMoment(taken)}` : `${formatLength(gap)} ${taken < moment ? 'earlier' : 'later'}`;
}
