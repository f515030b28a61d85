// Keeps track of a page's WebRTC connections, where going offline cannot cut them and the user must be told. It runs in
// the page's own world.

export function trackCalls() {
  const Native = window.RTCPeerConnection;
  if (!Native) return;

  const { Reflect, WeakRef } = window;
  /** @type {WeakRef<RTCPeerConnection>[]} */
  const calls = [];
  window.RTCPeerConnection = Native.prototype.constructor = new Proxy(Native, {
    construct(target, args, newTarget) {
      const call = Reflect.construct(target, args, newTarget);
      calls.push(new WeakRef(call));

      // Defined only now, so that a page without calls has nothing of ours.
      Reflect.defineProperty(window, Symbol.for('fluent-browser.hasCall'), { value: hasCall });
      return call;
    },
  });

  function hasCall() {
    return calls.some(call => (call.deref()?.signalingState ?? 'closed') !== 'closed');
  }
}
