// Reports to the recorder. RecordedUser.cs reads each kind of message.
import { bestChain } from '../../../Browser/Engine/Page/Script/best-chain.js';
import { encode } from '../../../Browser/Engine/Page/Script/builtins.js';
import { chainCode } from '../../../Browser/Engine/Page/Script/chain-code.js';
import { isElement } from '../../../Browser/Engine/Page/Script/kinds.js';
import { idOf } from '../../../Browser/Engine/Page/Script/nodes.js';

/**
 * @typedef {object} Settings
 * @property {string} channel The global that sends text to the recorder.
 * @property {string} testIdAttribute
 * @property {string | null} userAmongOthers The user's name, if there are several.
 * @property {number} largestFile
 */

/** @type {Settings} */
export const recording = { channel: '', testIdAttribute: '', userAmongOthers: null, largestFile: 0 };
export const recordedDocument = crypto.getRandomValues(new Uint32Array(2)).join('-');

/**
 * @param {string} kind
 * @param {object} [details]
 */
export function report(kind, details = {}) {
  const about = { document: recordedDocument, isTop: window === window.top, title: document.title, url: location.href };
  Reflect.get(window, recording.channel)?.(encode({ kind, time: Date.now(), ...about, ...details }));
}

/**
 * @param {Element} element
 * @param {boolean} [ignoresText]
 * @returns {{ chain: string, element: string }} What tells the recorder which element a message is about.
 */
export function identify(element, ignoresText = false) {
  const links = bestChain(element, { testIdAttribute: recording.testIdAttribute, ignoresText });
  return { chain: chainCode(links), element: idOf(element) };
}

/**
 * Hears what a person does before the page does, so that each chain is for the page as they saw it.
 * @template {keyof WindowEventMap} Type
 * @param {Type} type
 * @param {(event: WindowEventMap[Type], target: Element) => void} handle
 * @param {boolean} [fromScriptsToo]
 */
export function hear(type, handle, fromScriptsToo = false) {
  const listener = (/** @type {WindowEventMap[Type]} */ event) => {
    const target = /** @type {Element | undefined} */ (event.composedPath().find(isElement));
    if (target && (event.isTrusted || fromScriptsToo)) handle(event, target);
  };
  const listen = () => window.addEventListener(type, listener, true);
  listen();
  // An editor writes its frame with document.open, which drops every listener.
  new MutationObserver(listen).observe(document, { childList: true });
}
