// A WebDriver server runs one script at a time, and drops a script's result when a dialog opens.
// So there a script runs as a job: one request starts it, and any later one can collect it.
import { canWait, later, promised } from './builtins.js';

/** @typedef {{ state: string, wake: () => void }} Job */

/** @type {Map<string, Job>} */
const jobs = new Map();
/** @type {string[]} */
const collectedJobs = [];
/** A result may have been handed to a request that a dialog had already ended, so the latest few are kept. */
const collectedJobsKept = 16;
/** Enough for a script that awaits nothing but settled promises. */
const microtasksPerJob = 64;

/**
 * @param {string} id
 * @param {(() => unknown) | null} work Null to collect a job that has been started.
 * @param {number} wait Milliseconds. With none, the page's event loop does not turn before the answer.
 * @returns {Promise<string>} `=` and the result, `!` and the error, `pending`, or `unknown`.
 */
export async function runJob(id, work, wait) {
  const job = jobs.get(id) ?? (work && startJob(id, work));
  if (!job) return 'unknown';
  for (let turn = 0; turn < microtasksPerJob && job.state === 'pending'; turn++) await null;
  if (job.state === 'pending' && wait > 0 && canWait()) {
    await promised(resolve => {
      const cancel = later(wait, () => resolve(null));
      job.wake = () => {
        cancel();
        resolve(null);
      };
    });
  }
  if (job.state !== 'pending' && collectedJobs.push(id) > collectedJobsKept) jobs.delete(collectedJobs.shift() ?? '');
  return job.state;
}

/**
 * @param {string} id
 * @param {() => unknown} work
 */
function startJob(id, work) {
  const job = { state: 'pending', wake: () => {} };
  jobs.set(id, job);
  (async () => {
    try {
      job.state = `=${await work()}`;
    } catch (error) {
      job.state = `!${error}`;
    }
    job.wake();
  })();
  return job;
}
