// Copies this document for a trace, and changes nothing in it. Tracing/Viewer/rebuild.js reads the copy.
import { encode, keep, project } from './builtins.js';
import { currentAssets, imageAsset, sheetAsset } from './dom-assets.js';
import { forgetCopiesAround, recallCopy, rememberCopy, watchForChanges } from './dom-memo.js';
import { attributeOf, matchesCss, member } from './dom.js';
import { isElement, isHtml, isText } from './kinds.js';
import { idOf, newId } from './nodes.js';
import { resolveLinks } from './resolve.js';
import { isSecretField } from './stillness.js';
import { focusedElement } from './tree.js';

/**
 * A tag, its attributes, what no attribute tells of it, and its children. A document's tag is `#document`, and a shadow
 * root is a child with the tag `#shadow`.
 * @typedef {[string, Record<string, string>, Record<string, any>, ...any[]]} Copy
 */

/**
 * @typedef {object} Copying
 * @property {number} elements How many are copied. An element is known by its place among them.
 * @property {number} characters
 * @property {boolean} isCut
 * @property {number} unwatched How many of the elements can change with no mutation that this document's observer sees.
 * @property {number} shadowDepth
 * @property {Set<Element>} wanted
 * @property {number[]} targets The places of those that are wanted.
 * @property {{ element: number, node: string }[]} frames
 * @property {Set<Element>} hovered
 * @property {Element | null} focused
 */

const copyLimits = { elements: 30_000, characters: 2_000_000, depth: 200, targets: 200 };
const secretValue = '********';
const blankedFields = '[type=password i], [type=hidden i], [autocomplete*=password i]';
/** They show nothing and may hold tokens. An empty one is kept, so that its siblings keep their places. */
const emptiedTags = new Set(['script', 'noscript', 'meta', 'link', 'base', 'style']);
/** These may have no state now, and gain some with no mutation. */
const changingTags = new Set(['input', 'textarea', 'iframe', 'frame', 'link', 'style']);
let lastCopy = { text: '', version: '' };

/**
 * @param {string} text
 * @param {Copying} copying
 * @returns {string} All of it or none, since a part of a secret could not be masked.
 */
function withinBudget(text, copying) {
  if (copying.characters + text.length > copyLimits.characters) {
    copying.isCut = true;
    return '…';
  }
  copying.characters += text.length;
  return text.toWellFormed();
}

/**
 * @param {Element} element
 * @param {Copying} copying
 */
function copyAttributes(element, copying) {
  /** @type {Record<string, string>} */
  const attributes = {};
  for (const name of member(element, 'getAttributeNames').call(element)) {
    const value = attributeOf(element, name) ?? '';
    // A handler is a script. A frame's document and an image's pixels are copied apart.
    const isHandler = name.startsWith('on') && name in element;
    const isLeftOut = isHandler || name === 'srcdoc' || (name === 'src' && value.startsWith('data:'));
    attributes[name.toWellFormed()] = isLeftOut ? '' : withinBudget(value, copying);
  }
  return attributes;
}

/**
 * @param {HTMLInputElement} field
 * @param {Copy} copy
 * @param {Copying} copying
 */
function copyField(field, [, attributes, state], copying) {
  if (field.type === 'checkbox' || field.type === 'radio') {
    state.checked = field.checked;
  } else if (matchesCss(field, blankedFields) || isSecretField(field)) {
    delete attributes.value;
    state.value = field.value && field.type !== 'hidden' ? secretValue : '';
  } else if (field.type !== 'file' && field.value !== field.defaultValue) {
    state.value = withinBudget(field.value, copying);
  }
}

/**
 * @param {any} element
 * @param {Copy} copy
 * @param {Copying} copying
 */
function copyHtmlState(element, copy, copying) {
  const [tag, attributes, state] = copy;
  if (tag === 'input' || tag === 'textarea') copyField(element, copy, copying);
  else if (tag === 'option') state.selected = element.selected;
  else if (tag === 'dialog') state.isModal = matchesCss(element, ':modal');
  else if (tag === 'canvas' || tag === 'video') state.size = [element.clientWidth, element.clientHeight];
  else if (tag === 'iframe' || tag === 'frame') copying.frames.push({ element: copying.elements, node: idOf(element) });
  else if (tag === 'img') {
    state.image = imageAsset(element);
    state.size = [element.naturalWidth, element.naturalHeight];
  }
  if ('popover' in attributes && element.showPopover) state.isShown = matchesCss(element, ':popover-open');
}

/**
 * @param {Element} element
 * @param {Copying} copying
 * @param {number} depth
 * @returns {Copy}
 */
function copyElement(element, copying, depth) {
  const { elements, characters, unwatched } = copying;
  const memo = recallCopy(element);
  const fits =
    memo?.depth === depth &&
    elements + memo.elements < copyLimits.elements &&
    characters + memo.characters < copyLimits.characters;
  if (fits) {
    copying.elements += memo.elements;
    copying.characters += memo.characters;
    return memo.copy;
  }

  const copy = copyAfresh(element, copying, depth);
  const [tag, , state] = copy;
  const hasOwnState = Object.keys(state).some(name => name !== 'namespace');
  const mayGetShadow = tag.includes('-') || member(element, 'shadowRoot') !== null;
  if (hasOwnState || mayGetShadow || changingTags.has(tag) || copying.wanted.has(element) || copying.shadowDepth > 0)
    copying.unwatched++;
  if (copying.unwatched === unwatched && !copying.isCut)
    rememberCopy(element, {
      copy,
      depth,
      elements: copying.elements - elements,
      characters: copying.characters - characters,
    });
  return copy;
}

/**
 * @param {Element} element
 * @param {Copying} copying
 * @param {number} depth
 * @returns {Copy}
 */
function copyAfresh(element, copying, depth) {
  const tag = member(element, 'localName').toWellFormed();
  const isEmptied = emptiedTags.has(tag);
  /** @type {Record<string, any>} */
  const state = {};
  /** @type {Copy} */
  const copy = [tag, isEmptied ? {} : copyAttributes(element, copying), state];
  if (isHtml(element)) copyHtmlState(element, copy, copying);
  else state.namespace = element.namespaceURI;
  if (copying.wanted.has(element)) copying.targets.push(copying.elements);
  copying.elements++;
  if (isEmptied) {
    const { sheet } = /** @type {HTMLStyleElement} */ (element);
    if (sheet) state.sheet = sheetAsset(sheet);
    return copy;
  }

  const [left, top] = [member(element, 'scrollLeft'), member(element, 'scrollTop')];
  if (left || top) state.scroll = [left, top];
  if (copying.hovered.has(element)) state.isHovered = true;
  if (copying.focused === element) state.isFocused = true;
  const shadow = member(element, 'shadowRoot');
  if (shadow) {
    copying.shadowDepth++;
    copy.push(copyRoot('#shadow', shadow, copying, depth + 1));
    copying.shadowDepth--;
  }

  if (isSecretField(element)) copy.push(secretValue);
  else copyChildren(member(element, 'firstChild'), copy, copying, depth);
  return copy;
}

/**
 * @param {Node | null} first
 * @param {Copy} parent
 * @param {Copying} copying
 * @param {number} depth
 */
function copyChildren(first, parent, copying, depth) {
  for (let node = first; node; node = member(/** @type {Element} */ (node), 'nextSibling')) {
    if (isText(node)) {
      parent.push(withinBudget(node.data, copying));
    } else if (isElement(node)) {
      if (copying.elements >= copyLimits.elements || depth >= copyLimits.depth) {
        copying.isCut = true;
        return;
      }
      parent.push(copyElement(node, copying, depth + 1));
    }
  }
}

/**
 * @param {string} tag
 * @param {Document | ShadowRoot} root
 * @param {Copying} copying
 * @param {number} depth
 */
function copyRoot(tag, root, copying, depth) {
  /** @type {Copy} */
  const copy = [tag, {}, { sheets: project(adoptedSheetsOf(root), sheetAsset) }];
  copyChildren(root.firstChild, copy, copying, depth);
  return copy;
}

/**
 * @param {Document | ShadowRoot} root
 * @returns {CSSStyleSheet[]}
 */
function adoptedSheetsOf(root) {
  // In Firefox an isolated world can read this list only through the page's own view of it.
  const sheets = /** @type {any} */ (root).wrappedJSObject?.adoptedStyleSheets ?? root.adoptedStyleSheets ?? [];
  const list = [];
  for (let index = 0; index < sheets.length; index++) list.push(sheets[index]);
  return list;
}

/** @param {import('./protocol.js').Link[]} links */
function targetsOf(links) {
  try {
    return links.length ? resolveLinks(links) : null;
  } catch {
    // The command itself reports a bad selector.
    return null;
  }
}

/**
 * @param {import('./protocol.js').Link[]} links The chain whose elements are to be marked.
 * @param {string[]} known The versions that the client has, and need not get again.
 */
export function copyDom(links, known) {
  const found = targetsOf(links);
  /** @type {Copying} */
  const copying = {
    elements: 0,
    characters: 0,
    isCut: false,
    unwatched: 0,
    shadowDepth: 0,
    wanted: new Set(found && !found.atFrame ? found.matches.slice(0, copyLimits.targets) : []),
    targets: [],
    frames: [],
    hovered: new Set(document.querySelectorAll(':hover')),
    focused: focusedElement(),
  };
  watchForChanges();
  for (const element of [...copying.wanted, ...copying.hovered, copying.focused]) forgetCopiesAround(element);
  currentAssets.clear();
  const copy = copyRoot('#document', document, copying, 0);
  Object.assign(copy[2], { isQuirky: document.compatMode === 'BackCompat', isCut: copying.isCut });
  const text = encode(copy);
  if (text !== lastCopy.text) lastCopy = { text, version: newId() };
  return {
    version: lastCopy.version,
    tree: known.includes(lastCopy.version) ? null : text,
    url: location.href.startsWith('data:') ? 'data:' : location.href,
    width: innerWidth,
    height: innerHeight,
    isDark: matchMedia('(prefers-color-scheme: dark)').matches,
    targets: copying.targets,
    frames: copying.frames,
    enter: found?.atFrame ? { node: idOf(found.matches[0]), links: found.link + 1 } : null,
    assets: [...currentAssets.keys()],
  };
}

/** @param {string[]} ids Of assets in the latest copy. */
export function copyAssets(ids) {
  return project(
    keep(ids, id => currentAssets.has(id)),
    id => ({ id, text: currentAssets.get(id) }),
  );
}
