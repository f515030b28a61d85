// One user's screen: a picture or a rebuilt DOM that fits its room, with marks on elements. It knows nothing of steps.
// Its look is screen.css.
import { colourOf, make, userTag } from './parts.js';
import { rebuild } from './rebuild.js';

/** @typedef {import('./model.js').View} View */
/** @typedef {import('./rebuild.js').Rebuilt} Rebuilt */

/**
 * @typedef {object} Mark
 * @property {Element} element
 * @property {'target' | 'match' | 'press'} kind
 * @property {{ x: number, y: number }} [offset] For a point, from the element's top left corner.
 */

export class UserScreen {
  /** @type {Rebuilt | undefined} The DOM that it shows. */
  copy;
  /** What stands after the name in the caption. */
  caption = make('figcaption');
  /** What stands under the screen. */
  footer = make('footer');
  #image = make('img');
  #absent = make('p', '', {}, 'Nothing yet');
  #marksLayer = make('div', 'marks');
  #page = make('div', 'page', {}, this.#marksLayer);
  #stage = make('div', 'stage', {}, this.#image, this.#page, this.#absent);
  #size = { width: 1, height: 1 };
  #key = '';
  /** @type {Mark[]} */
  #marks = [];

  /**
   * @param {string} name
   * @param {number} lane
   */
  constructor(name, lane) {
    this.name = name;
    this.#image.alt = `The screen of ${name}`;
    this.caption.append(userTag(name, lane));
    this.figure = make('figure', 'screen', colourOf(lane), this.caption, this.#stage, this.footer);
    this.showNothing();
    new ResizeObserver(() => this.#fit()).observe(this.#stage);
  }

  showNothing() {
    this.#showOnly(this.#absent);
  }

  /** @param {string} picture A JPEG or a PNG, in base 64. */
  showPicture(picture) {
    this.#showOnly(this.#image);
    const source = `data:image/${picture.startsWith('/9j/') ? 'jpeg' : 'png'};base64,${picture}`;
    if (this.#image.src !== source) this.#image.src = source;
  }

  /**
   * @param {View} view
   * @param {import('./model.js').Store} store
   */
  showDom(view, store) {
    const key = JSON.stringify(view, (name, value) => (name === 'targets' ? undefined : value));
    if (this.copy && key === this.#key) return this.copy;
    this.#showOnly(this.#page);
    this.#key = key;
    this.#size = view;
    this.#fit();
    const frame = make('iframe', '', { 'color-scheme': view.isDark ? 'dark' : 'light' });
    frame.sandbox.add('allow-same-origin');
    this.#page.prepend(Object.assign(frame, { title: `The page of ${this.name}`, tabIndex: -1 }));

    // A dialog in the copy takes the focus as it opens.
    const focused = /** @type {HTMLElement} */ (document.activeElement);
    this.copy = rebuild(frame, view, store);
    if (document.activeElement === frame) frame.blur();
    if (document.activeElement !== focused) focused.focus({ preventScroll: true });
    this.#followScrolling(this.copy);
    return this.copy;
  }

  /** @param {Mark[]} marks The first is scrolled into view. */
  mark(marks) {
    this.#marks = marks;
    if (marks.length) revealInCopy(marks[0].element);
    this.#drawMarks();
  }

  /** @param {HTMLElement} part */
  #showOnly(part) {
    for (const each of [this.#image, this.#page, this.#absent]) each.hidden = each !== part;
    this.copy?.frame.remove();
    this.copy = undefined;
    this.mark([]);
  }

  #fit() {
    const { width, height } = this.#size;
    const scale = Math.min(this.#stage.clientWidth / width, this.#stage.clientHeight / height, 1);
    for (const [name, value] of Object.entries({ width: `${width}px`, height: `${height}px`, '--scale': scale || 1 }))
      this.#page.style.setProperty(name, String(value));
  }

  /** @param {Rebuilt} copy */
  #followScrolling(copy) {
    // An image takes up its room when it has loaded.
    for (const type of ['scroll', 'load']) copy.document.addEventListener(type, () => this.#drawMarks(), true);
    for (const child of copy.children.values()) this.#followScrolling(child);
  }

  #drawMarks() {
    const boxes = this.#marks.slice(0, 500).flatMap(({ element, kind, offset }) => {
      if (!element.ownerDocument.defaultView || !element.getClientRects().length) return [];
      const { x, y, width, height } = boxInCopy(element);
      const size = offset ? {} : { width: `${width}px`, height: `${height}px` };
      const place = { left: `${x + (offset?.x ?? 0)}px`, top: `${y + (offset?.y ?? 0)}px` };
      return [make('div', kind, /** @type {Record<string, string>} */ ({ ...place, ...size }))];
    });
    this.#marksLayer.replaceChildren(...boxes);
  }
}

/**
 * @param {Element} element
 * @returns {Element | null} The frame that holds it, unless that is the screen's own.
 */
function innerFrameOf(element) {
  const frame = element.ownerDocument.defaultView?.frameElement;
  return frame && frame.ownerDocument !== document ? frame : null;
}

/**
 * @param {Element} element
 * @returns {DOMRect} In the viewport of the copy's top document.
 */
function boxInCopy(element) {
  const box = element.getBoundingClientRect();
  const frame = innerFrameOf(element);
  if (!frame) return box;
  const { x, y } = boxInCopy(frame);
  return new DOMRect(box.x + x + frame.clientLeft, box.y + y + frame.clientTop, box.width, box.height);
}

/**
 * Scrolls the copy alone, as an action scrolls to its element. `scrollIntoView` would move the viewer too.
 * @param {Element} element
 */
function revealInCopy(element) {
  const { scrollingElement, documentElement } = element.ownerDocument;
  const outward = (/** @type {Element} */ inner) =>
    inner.assignedSlot ?? inner.parentElement ?? /** @type {ShadowRoot} */ (inner.parentNode).host;
  for (let outer = outward(element); outer && element.getClientRects().length; outer = outward(outer)) {
    const panel = outer === documentElement ? (scrollingElement ?? outer) : outer;
    const corner = outer === documentElement ? { top: 0, left: 0 } : outer.getBoundingClientRect();
    const box = element.getBoundingClientRect();
    const needed = (/** @type {number} */ start, /** @type {number} */ length, /** @type {number} */ room) =>
      start + length > 0 && start < room ? 0 : start + Math.min(length, room) / 2 - room / 2;
    panel.scrollBy({
      top: needed(box.top - corner.top, box.height, panel.clientHeight),
      left: needed(box.left - corner.left, box.width, panel.clientWidth),
      behavior: 'instant',
    });
  }
  const frame = innerFrameOf(element);
  if (frame) revealInCopy(frame);
}
