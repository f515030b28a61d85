// A survey asks about many elements while the page cannot change, so what they have in common is worked out once.

/** @type {Map<Function, Map<unknown, any>> | null} */
let surveyFindings = null;

/**
 * @template T
 * @param {() => T} work It must neither wait nor change the page. It joins a survey that is under way.
 * @returns {T}
 */
export function survey(work) {
  if (surveyFindings) return work();
  surveyFindings = new Map();
  try {
    return work();
  } finally {
    surveyFindings = null;
  }
}

/**
 * @template Subject, T
 * @param {(subject: Subject) => T} find
 * @param {Subject} subject
 * @returns {T} What `find` gives. In a survey, it is called once for each subject.
 */
export function surveyed(find, subject) {
  if (!surveyFindings) return find(subject);
  let findings = surveyFindings.get(find);
  if (!findings) surveyFindings.set(find, (findings = new Map()));
  if (!findings.has(subject)) findings.set(subject, find(subject));
  return findings.get(subject);
}
