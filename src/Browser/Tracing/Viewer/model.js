// A trace's data, as TraceEntry.cs writes it, arranged for showing.

/**
 * @typedef {object} Entry
 * @property {'Command' | 'Console' | 'Error' | 'Dialog' | 'Request' | 'Response' | 'Socket' | 'Picture'} kind
 * @property {number} lane
 * @property {number} start
 * @property {number} [end]
 * @property {number} [id]
 * @property {number} [parent]
 * @property {string} title
 * @property {string} [detail]
 * @property {boolean} failed
 * @property {boolean} isPictured
 * @property {string} [picture] In base 64.
 */

/** @typedef {Entry & { depth: number, caller?: Step }} Step */
/** @typedef {{ name: string, browser: string, notes: string[] }} User */
/** @typedef {{ title: string, started: string, duration: number, users: User[] }} Header */
/** @typedef {Header & { steps: Step[], pictures: Entry[][], failures: Step[] }} Trace */

/**
 * @param {[Header, ...Entry[]]} data
 * @returns {Trace}
 */
export function readTrace([header, ...entries]) {
  entries.sort((a, b) => a.start - b.start || (a.id ?? 0) - (b.id ?? 0));
  /** @type {Map<number | undefined, Step>} */
  const byId = new Map();
  /** @type {Step[]} */
  const steps = [];
  const pictures = header.users.map(() => /** @type {Entry[]} */ ([]));
  for (const entry of entries) {
    const parent = byId.get(entry.parent);
    if (entry.kind === 'Picture') {
      pictures[entry.lane].push({ ...entry, picture: entry.picture ?? pictures[entry.lane].at(-1)?.picture });
    } else if (entry.kind === 'Response' && parent) {
      Object.assign(parent, {
        end: entry.start,
        title: entry.title,
        failed: entry.failed,
        detail: `Request\n${parent.detail}\n\nResponse\n${entry.detail}`,
      });
    } else {
      const step = { ...entry, caller: parent, depth: parent ? parent.depth + 1 : 0 };
      steps.push(step);
      if (step.id) byId.set(step.id, step);
    }
  }
  return { ...header, steps, pictures, failures: failuresAmong(steps) };
}

/**
 * @param {Step[]} steps
 * @returns {Step[]} Where each failure that reached the test began, earliest first. One that a custom command caught is
 * left out.
 */
function failuresAmong(steps) {
  const reachedTest = (/** @type {Step | undefined} */ step) => {
    while (step?.failed) step = step.caller;
    return !step;
  };
  const failed = steps.filter(step => step.kind === 'Command' && reachedTest(step));
  const callers = new Set(failed.map(step => step.caller));
  return failed.filter(step => !callers.has(step)).sort((a, b) => momentOf(a) - momentOf(b));
}

/** @param {Step} step */
export function momentOf(step) {
  return step.end ?? step.start;
}

/**
 * @param {Entry[]} pictures One user's, in order.
 * @param {number} moment
 * @param {Step} [step] A step of that user, whose outcome is wanted. Its picture is taken just after it.
 */
export function pictureAt(pictures, moment, step) {
  return (
    (step?.isPictured && pictures.find(picture => picture.start >= moment)) ||
    pictures.findLast(picture => picture.start <= moment)
  );
}
