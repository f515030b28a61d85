// Finds where a message that one user sent arrived at the others.

/** @typedef {import('./model.js').Step} Step */

/** Each browser reports by itself, so an arrival can be heard of before the sending. */
const reportingLag = 1000;

/**
 * A payload that several users sent, such as a heartbeat, tells nothing of where it came from, and is left out.
 * @param {Step[]} steps
 */
export function linkMessages(steps) {
  const messages = steps.filter(step => step.kind === 'Socket');
  // A title is an arrow and then the text, or the size and the hash.
  const payloadOf = (/** @type {Step} */ message) => message.title.slice(2);
  const sendings = Map.groupBy(
    messages.filter(message => message.isSent),
    payloadOf,
  );
  for (const [payload, sent] of sendings) if (sent.some(each => each.lane !== sent[0].lane)) sendings.delete(payload);

  /** @type {Map<string, number>} How many of a payload's sendings have reached a user. */
  const reached = new Map();
  for (const arrival of messages) {
    const sent = arrival.isSent ? undefined : sendings.get(payloadOf(arrival));
    if (!sent || sent[0].lane === arrival.lane) continue;
    const key = `${arrival.lane} ${sent[0].number}`;
    const count = reached.get(key) ?? 0;
    const sending = sent[count];
    if (!sending || sending.start > arrival.start + reportingLag) continue;
    reached.set(key, count + 1);
    arrival.sending = sending;
    (sending.arrivals ??= []).push(arrival);
  }
}
