// The entry point. InspectorPage.cs joins these modules and the trace viewer's parts, with this one last.
import { byId } from '../../Tracing/Viewer/parts.js';
import { buildChainBox, isPicking, showProblem } from './chain-box.js';
import { connect } from './connection.js';
import { passOnGestures } from './gestures.js';
import { LiveScreen } from './live-screen.js';
import { buildRecordingPanels, subjectBox } from './recording-panels.js';
import { buildTestPanels } from './test-panels.js';

/** @typedef {import('./connection.js').Situation} Situation */

/** @type {import('./connection.js').User[]} */
let users = [];
/** @type {LiveScreen[]} */
let screens = [];
/** @type {(chain?: string) => void} */
let markMatches;
/** @type {((situation: Situation) => string) | undefined} */
let showPanels;
let takesInput = false;

/** @type {import('./connection.js').Ask} For what the person does, who is told if it fails. */
const act = (type, details) => {
  showProblem('');
  return ask(type, details).catch(error => showProblem(error.message));
};

/** @param {{ users: import('./connection.js').User[] }} message */
function buildLiveScreens(message) {
  users = message.users;
  screens = users.map((user, lane) => new LiveScreen(user, lane));
  markMatches = buildChainBox(screens, ask, lane => (subjectBox.selectedIndex = lane));
  for (const [lane, screen] of screens.entries()) {
    const send = async (/** @type {string} */ gesture, /** @type {object} */ details) => {
      const input = { lane, gesture, ...details };
      if (gesture !== 'hover') await act('input', input);
      // A pointer that only passes over the screen is no cause for a complaint.
      else if (takesInput && document.activeElement === screen.page) await ask('input', input).catch(() => {});
    };
    passOnGestures(screen, send, isPicking);
    screen.windows.oninput = () => act('window', { lane, window: screen.windows.selectedIndex });
    byId('screens').append(screen.figure);
  }
}

/** @param {Situation} situation */
function showSituation(situation) {
  takesInput = situation.isAtRest;
  showPanels ??=
    situation.mode === 'test' ? buildTestPanels(users, act, markMatches) : buildRecordingPanels(users, act);
  byId('status').textContent = showPanels(situation);
  Object.assign(byId('failure'), { hidden: !situation.failure, textContent: situation.failure });
}

/** @param {import('./connection.js').Picture} picture */
function showScreen(picture) {
  screens[picture.lane].show(picture);
  markMatches();
}

function showClosed() {
  byId('status').textContent = 'Closed';
  document.body.classList.add('closed');
  for (const button of document.querySelectorAll('button')) button.disabled = button.id !== 'copy';
}

const ask = connect({ users: buildLiveScreens, state: showSituation, screen: showScreen, closed: showClosed });
