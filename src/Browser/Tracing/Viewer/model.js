// A trace's data, as TraceData.cs writes it, arranged for showing.
import { linkMessages } from './messages.js';

/**
 * TraceEntry.cs describes the fields.
 * @typedef {object} Entry
 * @property {string} kind
 * @property {number} lane
 * @property {number} start
 * @property {number} [end]
 * @property {number} [id]
 * @property {number} [parent]
 * @property {string} title
 * @property {string} [detail]
 * @property {boolean} failed
 * @property {boolean} [changes]
 * @property {number} [group]
 * @property {Source} [source]
 * @property {number} [snapshot]
 * @property {{ x: number, y: number }} [press]
 * @property {{ reason: string, start: number, end: number }[]} [waits]
 * @property {boolean} [isSent]
 * @property {string} [picture] In base 64.
 * @property {View} [view]
 * @property {string} [key]
 * @property {string} [content]
 * @property {any} [tree]
 */

/**
 * @typedef {object} View
 * @property {number} document
 * @property {string} url
 * @property {number} width
 * @property {number} height
 * @property {boolean} isDark
 * @property {number[]} targets
 * @property {Record<string, View>} frames
 */

/**
 * @typedef {object} Placing
 * @property {number} number Its place among all steps, from 1.
 * @property {number} depth
 * @property {Step} [caller]
 * @property {Entry} [shot] Its own snapshot.
 * @property {Step} [sending] For a message that arrived from another user.
 * @property {Step[]} [arrivals] For a message that was sent.
 */

/**
 * What snapshots share.
 * @typedef {object} Store
 * @property {Map<number | undefined, any>} documents
 * @property {Map<number | undefined, any>} pieces
 * @property {Map<string | undefined, string | undefined>} assets
 */

/** @typedef {{ file: string, line: number }} Source */
/** @typedef {Entry & Placing} Step */
/** @typedef {{ name: string, browser?: string, notes: string[] }} User A server has no browser. */

/**
 * @typedef {object} Header
 * @property {string} title
 * @property {string} [outcome]
 * @property {string} started
 * @property {number} duration
 * @property {string} testIdAttribute
 * @property {User[]} users
 */

/**
 * @typedef {object} Contents
 * @property {Step[]} steps In the order of their starts.
 * @property {Entry[][]} pictures By lane.
 * @property {Entry[][]} snapshots By lane.
 * @property {Store} store
 * @property {Map<string, Entry>} code By source line.
 */

/** @typedef {Header & Contents} Trace */

/**
 * @param {[Header, ...Entry[]]} data
 * @returns {Trace}
 */
export function readTrace([header, ...entries]) {
  /** @type {Trace} */
  const trace = {
    ...header,
    steps: [],
    pictures: header.users.map(() => []),
    snapshots: header.users.map(() => []),
    store: { documents: new Map(), pieces: new Map(), assets: new Map() },
    code: new Map(),
  };
  /** @type {Entry[]} */
  const events = [];
  for (const entry of entries) {
    if (entry.kind === 'Document') trace.store.documents.set(entry.id, entry.tree);
    else if (entry.kind === 'Piece') trace.store.pieces.set(entry.id, entry.tree);
    else if (entry.kind === 'Asset') trace.store.assets.set(entry.key, entry.content);
    else if (entry.kind === 'Code') trace.code.set(sourceKey(/** @type {Source} */ (entry.source)), entry);
    else if (entry.kind === 'Snapshot') trace.snapshots[entry.lane].push(entry);
    else if (entry.kind === 'Picture') addPicture(trace.pictures[entry.lane], entry);
    else events.push(entry);
  }
  trace.steps = stepsOf(events, new Map(trace.snapshots.flat().map(shot => [shot.id, shot])));
  linkMessages(trace.steps);
  return trace;
}

/**
 * @param {Entry[]} pictures
 * @param {Entry} entry
 */
function addPicture(pictures, entry) {
  entry.picture ??= pictures.at(-1)?.picture;
  pictures.push(entry);
}

/**
 * @param {Entry[]} events
 * @param {Map<number | undefined, Entry>} shots
 */
function stepsOf(events, shots) {
  events.sort((a, b) => a.start - b.start || (a.id ?? Infinity) - (b.id ?? Infinity) || 0);
  /** @type {Map<number | undefined, Step>} */
  const stepsById = new Map();
  /** @type {Step[]} */
  const steps = [];
  for (const entry of events) {
    const parent = stepsById.get(entry.parent);
    if (parent?.kind === 'Request') {
      addAnswer(parent, entry);
      continue;
    }
    const step = /** @type {Step} */ (entry);
    step.number = steps.push(step);
    step.depth = parent ? parent.depth + 1 : 0;
    if (parent) step.caller = parent;
    if (step.snapshot) step.shot = shots.get(step.snapshot);
    if (step.id) stepsById.set(step.id, step);
  }
  return steps;
}

/**
 * @param {Step} request
 * @param {Entry} answer
 */
function addAnswer(request, answer) {
  if (answer.kind === 'Body') {
    request.detail = `Body of the response\n${answer.detail}\n\n${request.detail}`;
    return;
  }
  const isFirst = request.end === undefined;
  request.detail = `${isFirst ? 'Request\n' : ''}${request.detail}\n\nResponse\n${answer.detail}`;
  if (isFirst || (answer.failed && !request.failed)) Object.assign(request, { title: answer.title, end: answer.start });
  request.failed ||= answer.failed;
}

/** @param {Source} source */
export function sourceKey({ file, line }) {
  return `${file}:${line}`;
}

/**
 * @param {Trace} trace
 * @param {Step} step
 */
export function laneNameOf(trace, step) {
  return trace.users[step.lane]?.name ?? 'test';
}

/** @param {Step} step */
export function classesOf(step) {
  return `${step.kind}${step.failed ? ' failed' : ''}`;
}

/** @param {Step} step */
export function momentOf(step) {
  return step.kind === 'Band' ? step.start : (step.end ?? step.start);
}
