// Builds a copy from Script/dom-copy.js in a frame. Three things keep it from running or fetching anything: the frame's
// sandbox, the policy that it inherits from the viewer, and what is left out here.

/** @typedef {import('./model.js').Store} Store */
/** @typedef {import('./model.js').View} View */
/** @typedef {import('../../Engine/Page/Script/dom-copy.js').Copy} Copy */

/**
 * @typedef {object} Rebuilt
 * @property {HTMLIFrameElement} frame
 * @property {Document} document
 * @property {Element[]} elements In the order in which they were copied.
 * @property {Map<number, Rebuilt>} children By the place of their frame among the elements.
 * @property {Set<string>} flaws Sentences that say how it differs from the page.
 */

/** @typedef {Rebuilt & { store: Store, finishing: (() => void)[] }} Rebuilding */

const loadingAttributes = /^(on.*|src|srcset|srcdoc|poster|data|background|ping|autofocus|autoplay)$/i;
const framingAttributes = /^(sandbox|csp|credentialless|loading)$/i;
const [hoverMark, focusMark] = ['data-trace-hover', 'data-trace-focus'];

/** @type {Record<string, string>} A copy has no pointer, no focus and no definitions of custom elements. */
const pseudoClassStandIns = {
  hover: `[${hoverMark}]`,
  focus: `[${focusMark}]`,
  'focus-within': `:is([${focusMark}], :has([${focusMark}]))`,
  defined: ':is(*)',
};

/**
 * @param {HTMLIFrameElement} frame It must be in the document, and have no source.
 * @param {View} view
 * @param {Store} store
 * @param {Set<string>} [flaws]
 * @returns {Rebuilt}
 */
export function rebuild(frame, view, store, flaws = new Set()) {
  const [, , state, ...children] = resolvePiece(store.documents.get(view.document), store);
  const document = /** @type {Document} */ (frame.contentDocument);
  document.open();
  document.write(state.isQuirky ? '<html>' : '<!doctype html>');
  document.close();
  document.documentElement?.remove();
  /** @type {Rebuilding} */
  const work = { frame, document, elements: [], children: new Map(), flaws, store, finishing: [] };
  if (state.isCut) flaws.add('The page was cut at 30,000 elements, 2,000,000 characters or 200 levels.');
  adoptSheets(document, state.sheets, work);
  appendCopies(document, children, work);
  for (const finish of work.finishing) tolerate(finish);
  for (const animation of document.getAnimations()) tolerate(() => animation.finish());
  for (const type of ['click', 'auxclick', 'mousedown']) document.addEventListener(type, e => e.preventDefault(), true);
  for (const [place, inner] of Object.entries(view.frames)) {
    const child = /** @type {HTMLIFrameElement} */ (work.elements[Number(place)]);
    if (child?.contentDocument) work.children.set(Number(place), rebuild(child, inner, store, flaws));
  }
  return work;
}

/**
 * A parser takes names that the DOM's methods refuse, an endless animation cannot finish, and so on. None of that is
 * worth the rest of the page.
 * @template T
 * @param {() => T} attempt
 */
function tolerate(attempt) {
  try {
    return attempt();
  } catch {
    return undefined;
  }
}

/**
 * @param {Copy | number} copy
 * @param {Store} store
 * @returns {Copy}
 */
function resolvePiece(copy, store) {
  return typeof copy === 'number' ? store.pieces.get(copy) : copy;
}

/**
 * @param {Node} parent
 * @param {(Copy | number | string)[]} copies
 * @param {Rebuilding} work
 */
function appendCopies(parent, copies, work) {
  for (const each of copies) {
    const copy = typeof each === 'string' ? each : resolvePiece(each, work.store);
    if (typeof copy === 'string') append(parent, work.document.createTextNode(copy));
    else if (copy[0] === '#shadow') attachShadowCopy(/** @type {Element} */ (parent), copy, work);
    else append(parent, elementFrom(copy, work));
  }
}

/**
 * Through the prototype, since a form's controls hide its members.
 * @param {Node} parent
 * @param {Node} child
 */
function append(parent, child) {
  Node.prototype.appendChild.call(parent, child);
}

/**
 * @param {Element} host
 * @param {Copy} copy
 * @param {Rebuilding} work
 */
function attachShadowCopy(host, [, , state, ...children], work) {
  const root = tolerate(() => host.attachShadow({ mode: 'open' }));
  if (root) adoptSheets(root, state.sheets, work);
  appendCopies(root ?? host, children, work);
}

/**
 * @param {Copy} copy
 * @param {Rebuilding} work
 */
function elementFrom([tag, attributes, state, ...children], work) {
  const { document } = work;
  const name = 'sheet' in state ? 'style' : tag;
  const element =
    tolerate(() =>
      state.namespace ? document.createElementNS(state.namespace, name) : document.createElement(name),
    ) ?? document.createElement('span');
  work.elements.push(element);
  const isFrame = tag === 'iframe' || tag === 'frame';
  for (const [key, value] of Object.entries(attributes)) {
    if (loadingAttributes.test(key) || (isFrame && framingAttributes.test(key))) continue;
    tolerate(() => element.setAttribute(key === 'xlink:href' ? 'href' : key, value));
  }
  if ('sheet' in state) element.textContent = cssOf(state.sheet, work);
  if (state.isHovered) element.setAttribute(hoverMark, '');
  if (state.isFocused) element.setAttribute(focusMark, '');
  appendCopies(element, children, work);
  restoreState(element, state, work);
  return element;
}

/**
 * @param {any} element
 * @param {Record<string, any>} state
 * @param {Rebuilding} work
 */
function restoreState(element, state, work) {
  for (const key of ['value', 'checked', 'selected']) if (key in state) tolerate(() => (element[key] = state[key]));
  if (state.size) showAsImage(element, state.size, work.store.assets.get(state.image), work);
  if (state.isShown) work.finishing.push(() => element.showPopover());
  if (state.isModal) {
    element.open = false;
    work.finishing.push(() => element.showModal());
  }
  if (state.scroll)
    work.finishing.push(() => element.scrollTo({ left: state.scroll[0], top: state.scroll[1], behavior: 'instant' }));
}

/**
 * An image may have been copied smaller than it is, or not at all, and must still take up the same room.
 * @param {HTMLElement} element
 * @param {number[]} size
 * @param {string | undefined} pixels
 * @param {Rebuilding} work
 */
function showAsImage(element, [width, height], pixels, work) {
  if (!width || !height) return;
  const box = `width="${Number(width)}" height="${Number(height)}"`;
  const content = pixels
    ? `<image ${box} preserveAspectRatio="none" href="${encodeURI(pixels)}"/>`
    : `<rect ${box} fill="#8884"/>`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" ${box} viewBox="0 0 ${Number(width)} ${Number(height)}">`;
  const source = `data:image/svg+xml,${encodeURIComponent(`${svg}${content}</svg>`)}`;
  // Where scripts are off, a canvas shows its children.
  if (element.localName === 'canvas')
    append(element, Object.assign(work.document.createElement('img'), { src: source }));
  else element.setAttribute(element.localName === 'video' ? 'poster' : 'src', source);
}

/**
 * @param {Document | ShadowRoot} root
 * @param {(string | null)[]} ids
 * @param {Rebuilding} work
 */
function adoptSheets(root, ids, work) {
  const { CSSStyleSheet } = /** @type {typeof window} */ (work.document.defaultView);
  root.adoptedStyleSheets = ids.map(id => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(cssOf(id, work));
    return sheet;
  });
}

/**
 * @param {string | null} id
 * @param {Rebuilding} work
 */
function cssOf(id, { store, flaws }) {
  const css = store.assets.get(id ?? '');
  if (css === undefined) flaws.add('A style sheet could not be copied, so the picture is more exact.');
  return (css ?? '').replace(
    /(?<!\\):(hover|focus-within|focus|defined)(?![\w-])/g,
    (_, name) => pseudoClassStandIns[name],
  );
}
