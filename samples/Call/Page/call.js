// A module, so that it may await at its top level.
export {};

const button = /** @type {HTMLButtonElement} */ (document.querySelector('button'));
const status = /** @type {HTMLOutputElement} */ (document.querySelector('output'));
const video = /** @type {HTMLVideoElement} */ (document.querySelector('video'));

const me = crypto.randomUUID();
const peer = new RTCPeerConnection();
const camera = await navigator.mediaDevices.getUserMedia({ video: { width: 320, frameRate: 10 }, audio: true });
for (const track of camera.getTracks()) peer.addTrack(track, camera);

const socket = new WebSocket(`ws://${location.host}/socket`);
const signal = (/** @type {object} */ news) => socket.send(JSON.stringify({ from: me, ...news }));

async function describe() {
  await peer.setLocalDescription();
  signal({ description: peer.localDescription });
}

socket.onopen = () => {
  status.textContent = 'Ready';
  button.disabled = false;
};

/** @param {MessageEvent<string>} message */
socket.onmessage = async message => {
  const { from, description, candidate } = JSON.parse(message.data);
  if (from === me) return;
  if (candidate) await peer.addIceCandidate(candidate);
  if (description) await peer.setRemoteDescription(description);
  if (description?.type === 'offer') await describe();
};

// Both users are on this machine, so no other address is needed.
peer.addEventListener('icecandidate', ({ candidate }) => candidate?.address === '127.0.0.1' && signal({ candidate }));
peer.onconnectionstatechange = () => (status.textContent = peer.connectionState);
peer.addEventListener('track', ({ streams }) => (video.srcObject = streams[0]));
button.onclick = describe;
