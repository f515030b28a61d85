// Runs over BiDi with a viewport only, in the page's own world. BiDi does not say what size a new window asked for.

/** @param {(features: string) => void} send */
export function reportPopUps(send) {
  const { Proxy, Reflect } = window;
  window.open = new Proxy(window.open, {
    apply(native, self, args) {
      send(typeof args[2] === 'string' ? args[2] : '');
      return Reflect.apply(native, self, args);
    },
  });
}
