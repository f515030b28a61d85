// Ids by which the client names a node. They are weak, and never equal an id from another document.

const documentToken = crypto.getRandomValues(new Uint32Array(1))[0].toString(36);
/** @type {WeakMap<Element, string>} */
const idsByNode = new WeakMap();
/** @type {Map<string, WeakRef<Element>>} */
const nodesById = new Map();
/** @type {FinalizationRegistry<string>} */
const collectedNodes = new FinalizationRegistry(id => nodesById.delete(id));
let nodeCount = 0;

export function newId() {
  return `${documentToken}-${++nodeCount}`;
}

/** @param {Element} element */
export function idOf(element) {
  let id = idsByNode.get(element);
  if (!id) {
    id = newId();
    idsByNode.set(element, id);
    nodesById.set(id, new WeakRef(element));
    collectedNodes.register(element, id);
  }
  return id;
}

/**
 * @param {string | undefined} id
 * @returns {Element | null} The node, while it is in this document.
 */
export function nodeById(id) {
  const element = nodesById.get(id ?? '')?.deref();
  return element?.isConnected && element.ownerDocument === document ? element : null;
}
