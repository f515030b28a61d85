// The entry point. PageScriptSource.cs joins all the modules into one script, with this one last.
import { blazorSetUp, whyBlazorIsBusy, whyNotInteractive } from './blazor.js';
import { openBridge } from './bridge.js';
import { encode } from './builtins.js';
import { copyAssets, copyDom } from './dom-copy.js';
import { listenForClipboard } from './clipboard.js';
import { watchDrags } from './drags.js';
import { listenForInput } from './guard.js';
import { hintsFor } from './hints.js';
import { runJob } from './jobs.js';
import { watchScrolling } from './motion.js';
import { idOf, nodeById } from './nodes.js';
import { operations } from './operations.js';
import { chainsOfSeveral } from './picking.js';
import { displayedOverlay, resolveLinks } from './resolve.js';
import { syntaxError } from './selectors.js';
import { attemptUntil, whileParsing } from './waiting.js';

/** @typedef {import('./protocol.js').Reply} Reply */

let hasAnswered = false;

/**
 * @param {import('./protocol.js').Request} request
 * @returns {Promise<Reply>}
 */
async function attemptRequest(request) {
  const busy = request.blazor && whyBlazorIsBusy();
  if (busy) return busy;
  const overlay = displayedOverlay(request.overlays);
  if (overlay >= 0) return { overlay };
  const found = resolveLinks(request.links, request.several !== 'ignore');
  const { several } = found;
  if (several && request.several === 'refuse')
    return { several: { ...several, chains: chainsOfSeveral(request.links, several, request.testIdAttribute ?? '') } };
  const reply = await operate(request, found);
  return several ? { ...reply, several } : reply;
}

/**
 * @param {import('./protocol.js').Request} request
 * @param {import('./resolve.js').Resolution} found
 * @returns {Promise<Reply>}
 */
async function operate({ operation, links, options, blazor }, { matches, link, atFrame }) {
  if (atFrame) return { enter: { node: idOf(matches[0]), links: link + 1 } };
  const lifeless = blazor && operation === 'prepare' && whyNotInteractive(matches[0]);
  if (lifeless) return lifeless;
  return (
    (await operations[operation](matches, options, () => resolveLinks(links).matches[0])) ?? {
      obstacle: { reason: 'was not found', link },
    }
  );
}

/**
 * @param {import('./protocol.js').Request} request
 * @returns {Promise<Reply>}
 */
async function answerRequest(request) {
  const { links } = request;
  // A trace takes the page as it is, and waits for nothing.
  if (request.operation === 'copyDom') return { value: copyDom(links, request.options.known) };
  if (request.operation === 'copyAssets') return { value: copyAssets(request.options.ids) };
  // All links are checked first, so that a bad one fails at once even while an earlier one finds nothing.
  for (let link = 0; link < links.length; link++) {
    const message = syntaxError(links[link]);
    if (message) return { invalid: { link, message } };
  }
  await whileParsing();
  const reply = await attemptUntil(() => attemptRequest(request), request.wait);
  if (request.explain && reply.obstacle?.link !== undefined) {
    const { matches, link, given } = resolveLinks(links);
    if (!matches.length && links[link])
      reply.obstacle = { ...reply.obstacle, link, hints: hintsFor(links[link], given) };
  }
  if (reply.obstacle?.final) reply.several ??= resolveLinks(links, true).several;
  const setUp = request.blazor && blazorSetUp();
  if (setUp) reply.setUp = setUp;
  if (!hasAnswered && window === window.top) reply.visited = [location.origin, document.referrer];
  // The first request may be for the verdict on a click that led here, whose reply is read for nothing else.
  hasAnswered ||= links.length > 0 || request.operation === 'page';
  return reply;
}

Object.defineProperty(globalThis, '__fluentBrowser', {
  configurable: true,
  value: {
    node: nodeById,
    job: runJob,

    /** @param {import('./protocol.js').Request} request */
    async answer(request) {
      try {
        openBridge();
        return encode(await answerRequest(request));
      } catch (error) {
        return encode({ error: String(error) });
      }
    },
  },
});
listenForInput(false);
listenForClipboard();
watchScrolling();
watchDrags();
openBridge();
