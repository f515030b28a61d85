// Exercises the web platform, and posts what it found to /report.
const script = source => `/script?source=${encodeURIComponent(source)}`;
const event = (target, type) => new Promise(resolve => target.addEventListener(type, resolve, { once: true }));
const text = async (...request) => (await fetch(...request)).text();
const hash = async bytes => new Uint8Array(await crypto.subtle.digest('SHA-256', bytes)).join('');
const pattern = length => new Uint8Array(length).map((_, index) => index % 251);

const probes = {
  async dedicatedWorker() {
    const worker = new Worker(script('fetch("/range").then(response => postMessage(response.status))'));
    return (await event(worker, 'message')).data;
  },
  async moduleWorker() {
    const source = `import { answer } from '${script('export const answer = 42')}'; postMessage(answer)`;
    return (await event(new Worker(script(source), { type: 'module' }), 'message')).data;
  },
  async sharedWorker() {
    const { port } = new SharedWorker(script('onconnect = event => event.ports[0].postMessage("shared")'));
    port.start();
    return (await event(port, 'message')).data;
  },
  async webAssembly() {
    const { instance } = await WebAssembly.instantiateStreaming(fetch('/add.wasm'));
    return instance.exports.add(19, 23);
  },
  async indexedDb() {
    const opening = indexedDB.open('notes');
    opening.onupgradeneeded = () => opening.result.createObjectStore('notes').put(new Blob(['kept']), 1);
    await event(opening, 'success');
    const reading = opening.result.transaction('notes').objectStore('notes').get(1);
    await event(reading, 'success');
    return reading.result.text();
  },
  async cacheApi() {
    const cache = await caches.open('files');
    await cache.add('/range');
    return (await cache.match('/range')).text();
  },
  async largeBody() {
    return (await hash(await (await fetch('/large')).arrayBuffer())) === (await hash(pattern(12_000_000)));
  },
  // The server sends the second part only once the page has had the first.
  async streamedBody() {
    const id = crypto.randomUUID();
    const reader = (await fetch(`/stream?id=${id}`)).body.pipeThrough(new TextDecoderStream()).getReader();
    let received = (await reader.read()).value;
    await fetch(`/continue?id=${id}`);
    for (let part = await reader.read(); !part.done; part = await reader.read()) received += part.value;
    return received.replaceAll(' ', '');
  },
  async rangedBody() {
    const response = await fetch('/range', { headers: { Range: 'bytes=2-4' } });
    return `${response.status} ${response.headers.get('Content-Range')} ${await response.text()}`;
  },
  async bigUpload() {
    const body = pattern(8_000_000);
    return (await text('/hash', { method: 'POST', body })) === (await hash(body));
  },
  async blobUpload() {
    const body = pattern(3_000_000);
    return (await text('/hash', { method: 'POST', body: new Blob([body]) })) === (await hash(body));
  },
  async redirects() {
    const response = await fetch('/moved', { method: 'POST', body: 'again' });
    const isWhole = (await response.text()) === (await hash(new TextEncoder().encode('again')));
    return `${response.redirected} ${new URL(response.url).pathname} ${isWhole}`;
  },
  async cookies() {
    await fetch('/cookie');
    return text('/cookie');
  },
  async eventStream() {
    const source = new EventSource('/events');
    const { data } = await event(source, 'message');
    source.close();
    return data;
  },
  async webSocket() {
    const socket = new WebSocket(document.body.dataset.socket);
    await event(socket, 'open');
    socket.send('é✓');
    return (await event(socket, 'message')).data;
  },
  mediaQueries() {
    const queries = ['(hover: hover)', '(pointer: fine)', '(any-pointer: coarse)', 'print', '(forced-colors: active)'];
    return queries.filter(query => matchMedia(query).matches).join();
  },
  async serviceWorker() {
    const controlled = event(navigator.serviceWorker, 'controllerchange');
    await navigator.serviceWorker.register(
      script(`onactivate = event => event.waitUntil(clients.claim());
        onfetch = event => event.respondWith(event.request.url.endsWith('/own') ? new Response('own') : fetch(event.request))`),
    );
    await controlled;
    return `${await text('/own')} ${await probes.largeBody()} ${await probes.streamedBody()} ${await probes.bigUpload()}`;
  },
};

const report = [];
for (const [name, probe] of Object.entries(probes)) {
  const silence = new Promise(resolve => setTimeout(resolve, 60_000, 'no answer'));
  report.push(`${name}: ${await Promise.race([(async () => probe())().catch(String), silence])}`);
}
await fetch('/report', { method: 'POST', body: report.join('\n') });
