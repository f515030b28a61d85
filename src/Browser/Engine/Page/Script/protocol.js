// The shapes that pass between the client (Queries/ in C#) and this script.

/**
 * One step of a chain. `kind` says which other fields it has.
 * @typedef {object} Link
 * @property {string} kind
 * @property {boolean} [all] A selector that gives a list.
 * @property {string} [value] The selector, or the text to look for.
 * @property {string} [css] What a text selector chooses among.
 * @property {string | null} [name] The accessible name that a role selector wants.
 * @property {boolean} [partial]
 * @property {string} [pattern] A regular expression for the text or the name.
 * @property {Record<string, string>} [states] Those that a role selector wants.
 * @property {string} [attribute] That of a test id.
 * @property {Link[]} [inner] The selectors of which any may match, or the one that a filter looks for.
 * @property {boolean} [wanted] False for a filter that keeps the others.
 * @property {number} [index] From the end when negative.
 * @property {string} [node] The id of a node that was found earlier.
 * @property {(scope: Document | Element | ShadowRoot, argument: string) => Iterable<Node> | Node | null} [strategy] A
 * user's own way to find.
 * @property {RowMark} [row]
 */

/**
 * What tells a row from its neighbours once its node is gone. Texts are hashed, so a mark is small however long the
 * list is.
 * @typedef {{ text: number, unique: boolean, index: number, count: number, others: number }} RowMark
 */

/**
 * @typedef {object} Request
 * @property {string} operation
 * @property {Link[]} links
 * @property {any} options
 * @property {number} wait How many milliseconds the page may wait for the operation to succeed.
 * @property {boolean} explain Whether a failure is the last, and so worth the cost of a full explanation.
 * @property {'ignore' | 'report' | 'refuse'} several What to do when a link that wants one element finds more.
 * @property {string} [testIdAttribute] For the chains that come with a refusal.
 * @property {Link[]} overlays Selectors. If one finds something displayed, the reply is its index alone.
 * @property {boolean} [blazor] Whether to wait for Blazor, in a page that has it.
 */

/**
 * Why an operation cannot be done yet. A `final` one will not go away by waiting.
 * @typedef {{ reason: string, link?: number, hints?: string[], final?: boolean }} Obstacle
 */

/**
 * `enter` sends the client on to an iframe with the links that remain. `setUp` is for it to run in the page's own
 * world. `visited` comes with a top page's first reply, for a protocol that has no events.
 * @typedef {{ value?: unknown, obstacle?: Obstacle, enter?: { node: string, links: number }, invalid?: { link: number,
 * message: string }, error?: string, setUp?: string, visited?: string[], overlay?: number,
 * several?: Several }} Reply
 */

/** @typedef {{ link: number, count: number, matches: string[], chains?: string[] }} Several */

/** @typedef {{ x: number, y: number }} Point */

/**
 * @param {string} reason Completes the sentence "the element …".
 * @param {boolean} [final]
 * @returns {Reply}
 */
export function blocked(reason, final = false) {
  return { obstacle: { reason, final } };
}
