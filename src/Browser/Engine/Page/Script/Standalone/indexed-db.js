// Saves and loads an origin's IndexedDB. It runs in the page's own world. The shapes are those of SavedState in C#.
import { decodeValue, encodeValue } from './stored-values.js';

/** @typedef {{ name: string, keyPath: string | string[], unique: boolean, multiEntry: boolean }} SavedIndex */
/**
 * @typedef {{ name: string, keyPath?: string | string[] | null, autoIncrement: boolean, indexes: SavedIndex[],
 * records: { key: unknown, value: unknown }[] }} SavedStore
 */
/** @typedef {{ name: string, version: number, stores: SavedStore[] }} SavedDatabase */

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
function resultOf(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
    request.addEventListener('blocked', () => reject('a page holds an older version of it open'));
  });
}

/**
 * @param {IDBObjectStore} store
 * @param {(key: IDBValidKey, reason: unknown) => void} leaveOut
 * @returns {Promise<SavedStore>}
 */
async function saveStore(store, leaveOut) {
  const indexes = [...store.indexNames].map(name => {
    const { keyPath, unique, multiEntry } = store.index(name);
    return { name, keyPath, unique, multiEntry };
  });
  const [keys, values] = await Promise.all([resultOf(store.getAllKeys()), resultOf(store.getAll())]);
  const records = [];
  for (const [position, key] of keys.entries()) {
    try {
      records.push({ key: await encodeValue(key), value: await encodeValue(values[position]) });
    } catch (reason) {
      leaveOut(key, reason);
    }
  }
  return { name: store.name, keyPath: store.keyPath, autoIncrement: store.autoIncrement, indexes, records };
}

/** @returns {Promise<string>} JSON: the databases, and a sentence about each value that was left out. */
export async function saveDatabases() {
  /** @type {SavedDatabase[]} */
  const databases = [];
  /** @type {string[]} */
  const leftOut = [];
  for (const { name = '' } of await indexedDB.databases()) {
    const database = await resultOf(indexedDB.open(name));
    try {
      const stores = [];
      for (const store of database.objectStoreNames) {
        /** @type {(key: IDBValidKey, reason: unknown) => unknown} */
        const leaveOut = (key, reason) =>
          leftOut.push(`the key "${key}" in the store "${store}" of "${name}", since ${reason}`);
        stores.push(await saveStore(database.transaction(store).objectStore(store), leaveOut));
      }
      databases.push({ name, version: database.version, stores });
    } finally {
      database.close();
    }
  }
  return JSON.stringify({ databases, leftOut });
}

/**
 * @param {IDBDatabase} database One that is being upgraded.
 * @param {SavedStore[]} stores
 */
function addMissingStores(database, stores) {
  for (const { name, keyPath, autoIncrement, indexes } of stores) {
    if (database.objectStoreNames.contains(name)) continue;
    const store = database.createObjectStore(name, { keyPath, autoIncrement });
    for (const index of indexes) store.createIndex(index.name, index.keyPath, index);
  }
}

/**
 * @param {IDBDatabase} database
 * @param {SavedStore} saved
 */
async function loadStore(database, saved) {
  // First, since a transaction ends while anything else is waited for.
  const records = await Promise.all(saved.records.map(({ key, value }) => decodeValue([key, value ?? null])));
  const transaction = database.transaction(saved.name, 'readwrite');
  const store = transaction.objectStore(saved.name);
  for (const [key, value] of records) store.put(value, store.keyPath === null ? key : undefined);
  await new Promise((resolve, reject) => {
    transaction.oncomplete = resolve;
    transaction.onabort = () => reject(transaction.error);
  });
}

/** @param {string} json The databases. Their records are added to those that are there. */
export async function loadDatabases(json) {
  const present = await indexedDB.databases();
  for (const { name, version, stores } of /** @type {SavedDatabase[]} */ (JSON.parse(json))) {
    const opening = indexedDB.open(name, Math.max(version, present.find(other => other.name === name)?.version ?? 0));
    opening.onupgradeneeded = () => addMissingStores(opening.result, stores);
    try {
      const database = await resultOf(opening);
      await Promise.all(stores.map(store => loadStore(database, store))).finally(() => database.close());
    } catch (reason) {
      throw `The IndexedDB database "${name}" cannot be loaded: ${reason}`;
    }
  }
}
