// Makes a page's date wrong by a fixed amount, and leaves time running. It runs in the page's own world.

/** @param {number} milliseconds From the real time. */
export function skewClock(milliseconds) {
  const key = Symbol.for('fluent-browser.skew');
  if (!(key in window)) Object.defineProperty(window, key, { value: installSkew() });
  Reflect.get(window, key).offset = milliseconds;
}

function installSkew() {
  const skew = { offset: 0 };
  const { Date: Native, Proxy, Reflect } = window;
  const realNow = Native.now;
  const now = () => realNow() + skew.offset;

  /** @type {(owner: any, name: string, apply: (native: any, self: any, args: any[]) => unknown) => void} */
  const wrap = (owner, name, apply) => (owner[name] = new Proxy(owner[name], { apply }));

  /** @type {(owner: any, name: string, change: (value: any) => unknown) => void} */
  const wrapGetter = (owner, name, change) => {
    const getter = /** @type {Function} */ (Reflect.getOwnPropertyDescriptor(owner, name)?.get);
    const get = new Proxy(getter, { apply: (native, self) => change(native.call(self)) });
    Reflect.defineProperty(owner, name, { get: /** @type {() => unknown} */ (get) });
  };

  wrap(Native, 'now', now);
  window.Date = Native.prototype.constructor = new Proxy(Native, {
    apply: () => new Native(now()).toString(),
    construct: (target, args, newTarget) => Reflect.construct(target, args.length ? args : [now()], newTarget),
  });

  // Given no date, a formatter takes the present.
  const formats = Intl.DateTimeFormat.prototype;
  wrap(formats, 'formatToParts', (native, self, [date = now()]) => native.call(self, date));
  wrapGetter(
    formats,
    'format',
    format =>
      (date = now()) =>
        format(date),
  );
  wrapGetter(Performance.prototype, 'timeOrigin', origin => origin + skew.offset);

  const { Temporal } = /** @type {any} */ (window);
  if (Temporal?.Now) {
    const instant = () => Temporal.Instant.fromEpochMilliseconds(now());
    const zoned = (zone = Temporal.Now.timeZoneId()) => instant().toZonedDateTimeISO(zone);
    wrap(Temporal.Now, 'instant', instant);
    wrap(Temporal.Now, 'zonedDateTimeISO', (_, __, [zone]) => zoned(zone));
    for (const part of ['DateTime', 'Date', 'Time'])
      wrap(Temporal.Now, `plain${part}ISO`, (_, __, [zone]) => zoned(zone)[`toPlain${part}`]());
  }

  return skew;
}
