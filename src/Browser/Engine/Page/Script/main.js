// The entry point. PageScriptSource.cs joins all the modules into one script, with this one last.
import { blazorSetUp, whyBlazorIsBusy, whyNotInteractive } from './blazor.js';
import { openBridge } from './bridge.js';
import { encode } from './builtins.js';
import { watchDrags } from './drags.js';
import { listenForInput } from './guard.js';
import { hintsFor } from './hints.js';
import { runJob } from './jobs.js';
import { watchScrolling } from './motion.js';
import { idOf, nodeById } from './nodes.js';
import { operations } from './operations.js';
import { resolveLinks } from './resolve.js';
import { syntaxError } from './selectors.js';
import { attemptUntil, whileParsing } from './waiting.js';

/** @typedef {import('./protocol.js').Reply} Reply */

let hasAnswered = false;

/**
 * @param {import('./protocol.js').Request} request
 * @returns {Promise<Reply>}
 */
async function attemptRequest({ operation, links, options, blazor }) {
  const busy = blazor && whyBlazorIsBusy();
  if (busy) return busy;
  const { matches, link, atFrame } = resolveLinks(links);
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
watchScrolling();
watchDrags();
openBridge();
