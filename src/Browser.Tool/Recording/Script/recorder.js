// The entry point. RecorderScript.cs joins these modules, and puts them after those of the page script.
import { quoteCss } from '../../../Browser/Engine/Page/Script/css-syntax.js';
import { watchChanges } from './changes.js';
import { recordedDocument, recording, report } from './messages.js';
import { recordPointer } from './pointer.js';
import { recordTyping } from './typing.js';
import { recordUploads } from './uploads.js';

/**
 * @param {string} how The type of its navigation.
 * @param {number} began
 */
function reportArrival(how, began) {
  const hasSource = Boolean(document.referrer || window.opener);
  report('arrival', { how, began, hasSource, tellsOfLeaving: 'navigation' in window });
}

function recordNavigation() {
  const [entry] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType('navigation'));
  reportArrival(entry?.type ?? 'navigate', performance.timeOrigin);
  window.addEventListener('pageshow', ({ persisted }) => persisted && reportArrival('back_forward', Date.now()));

  // Pages hear of the navigations that they start, and not of those from the address bar.
  Reflect.get(window, 'navigation')?.addEventListener('navigate', (/** @type {any} */ event) => {
    const isByBackButton = event.navigationType === 'traverse' && event.userInitiated;
    if (!event.destination.sameDocument && !isByBackButton) report('leaving');
  });
}

/**
 * The users' windows look alike. A style sheet adds no element that the page or a chain could meet.
 * @param {string} user
 */
function showWhoseWindow(user) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(`html::after {
    content: ${quoteCss(user)}; position: fixed; z-index: 2147483647; top: 0; left: 50%; translate: -50%;
    padding: 1px 12px; font: 600 13px system-ui; color: #fff; background: #1f5fd6cc; border-radius: 0 0 6px 6px;
    pointer-events: none;
  }`);
  document.adoptedStyleSheets.push(sheet);
}

/** @param {import('./messages.js').Settings} settings */
export function startRecording(settings) {
  const key = Symbol.for('fluent-browser.recorder');
  if (key in window) return;
  Reflect.defineProperty(window, key, { value: recordedDocument });
  Object.assign(recording, settings);
  recordNavigation();
  recordPointer();
  recordTyping();
  recordUploads();
  window.addEventListener('DOMContentLoaded', () => {
    report('loaded');
    if (!settings.userAmongOthers) return;
    watchChanges();
    if (window === window.top) showWhoseWindow(settings.userAmongOthers);
  });
}
