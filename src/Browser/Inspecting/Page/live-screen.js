// One user's live screen, with marks on it. Its look is the trace viewer's screen.css.
import { colourOf, formatCount, make, userTag } from '../../Tracing/Viewer/parts.js';

/** @typedef {import('./connection.js').Box} Box */

export class LiveScreen {
  #image = Object.assign(make('img'), { draggable: false });
  #marks = { match: make('div', 'marks'), target: make('div', 'marks') };
  /** It is as large as the user's viewport, and is scaled to fit. */
  page = make('div', 'page', {}, this.#image, this.#marks.match, this.#marks.target);
  windows = make('select');
  #stage = make('div', 'stage', {}, this.page);
  #about = make('span', 'about');
  #count = make('output', 'matches');
  #remark = make('div');
  #problem = make('div');
  #size = { width: 1, height: 1 };
  #browser;

  /**
   * @param {import('./connection.js').User} user
   * @param {number} lane
   */
  constructor({ name, browser }, lane) {
    this.#browser = this.#about.textContent = browser;
    this.#image.alt = '';
    Object.assign(this.page, { tabIndex: 0, role: 'application', ariaLabel: `The screen of ${name}`, hidden: true });
    Object.assign(this.windows, { ariaLabel: `The window of ${name}`, hidden: true });
    const caption = make('figcaption', '', {}, userTag(name, lane), this.#about, this.#count, this.windows);
    const footer = make('footer', '', {}, this.#problem, this.#remark);
    this.figure = make('figure', 'screen', colourOf(lane), caption, this.#stage, footer);
    new ResizeObserver(() => this.#fit()).observe(this.#stage);
  }

  /** @param {import('./connection.js').Picture} shown */
  async show({ problem, picture, url, width, height, windows, window }) {
    this.#problem.textContent = problem ?? '';
    if (problem) return;
    this.#about.textContent = this.#about.title = url ? `${this.#browser} · ${url}` : this.#browser;
    if (this.windows.length !== windows)
      this.windows.replaceChildren(...Array.from({ length: windows }, (_, index) => new Option(`Window ${index + 1}`)));
    Object.assign(this.windows, { hidden: windows < 2, selectedIndex: window });
    this.#image.src = `data:image/${picture.startsWith('/9j/') ? 'jpeg' : 'png'};base64,${picture}`;
    // A newer picture may take its place first.
    await this.#image.decode().catch(() => {});
    this.#size = { width: width ?? this.#image.naturalWidth, height: height ?? this.#image.naturalHeight };
    this.page.hidden = false;
    this.#fit();
  }

  /** @param {import('./connection.js').Matches} [matches] */
  showMatches(matches) {
    this.#count.textContent = matches ? formatCount(matches.count, 'match', 'matches') : '';
    this.#remark.textContent = matches?.remark ?? '';
    this.mark('match', matches?.marks ?? []);
  }

  /**
   * @param {'match' | 'target'} kind
   * @param {Box[]} boxes
   */
  mark(kind, boxes) {
    const draw = (/** @type {Box} */ { x, y, width, height }) =>
      make('div', kind, { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` });
    this.#marks[kind].replaceChildren(...boxes.map(draw));
  }

  /**
   * @param {MouseEvent} event
   * @returns {{ x: number, y: number }} Its place in the user's viewport.
   */
  pointOf({ clientX, clientY }) {
    const box = this.page.getBoundingClientRect();
    const along = (/** @type {number} */ part, /** @type {number} */ length) =>
      Math.max(0, Math.min(length - 1, Math.round(part * length)));
    return {
      x: along((clientX - box.left) / box.width, this.#size.width),
      y: along((clientY - box.top) / box.height, this.#size.height),
    };
  }

  #fit() {
    const { width, height } = this.#size;
    const scale = Math.min(this.#stage.clientWidth / width, this.#stage.clientHeight / height, 1);
    Object.assign(this.page.style, { width: `${width}px`, height: `${height}px` });
    this.page.style.setProperty('--scale', String(scale || 1));
  }
}
