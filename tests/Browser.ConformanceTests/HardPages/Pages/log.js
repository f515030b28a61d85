// Shows each click in #out, by the data-hit of what it landed on, or as "stray".
(() => {
  const out = document.documentElement.appendChild(document.createElement('p'));
  out.id = 'out';
  out.textContent = 'none';
  out.style.cssText = 'position: fixed; top: 0; right: 0; z-index: 99; margin: 0; pointer-events: none';
  const seen = [];
  window.log = what => (out.textContent = (seen.push(what), seen.join(' ')));
  addEventListener(
    'click',
    event => {
      const hit = event.composedPath().find(node => node.dataset?.hit);
      window.log((hit?.dataset.hit ?? 'stray') + (event.isTrusted ? '' : ':synthetic'));
    },
    true,
  );
})();
