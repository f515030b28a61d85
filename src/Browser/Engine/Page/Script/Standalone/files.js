// Hands files to a page in the ways for which no protocol has a command. It runs in the page's own world.
// The client uploads them to a hidden input, the stage, so they are the browser's own files of any size.

/**
 * @param {HTMLInputElement} stage
 * @returns {DataTransfer}
 */
function takeFiles(stage) {
  const data = new window.DataTransfer();
  for (const file of stage.files ?? []) data.items.add(file);
  return data;
}

/**
 * @param {HTMLInputElement} input
 * @param {DataTransfer} data
 */
function giveFiles(input, data) {
  input.files = data.files;
  input.dispatchEvent(new window.Event('input', { bubbles: true, composed: true }));
  input.dispatchEvent(new window.Event('change', { bubbles: true }));
}

/** @returns {HTMLInputElement} */
export function addStage() {
  const stage = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
  for (const type of ['input', 'change']) stage.addEventListener(type, event => event.stopPropagation());
  const host = document.createElement('div');
  host.style.display = 'none';
  host.attachShadow({ mode: 'open' }).append(stage);
  document.documentElement.append(host);
  return stage;
}

/** @param {HTMLInputElement} stage */
export function removeStage(stage) {
  stage.dispatchEvent(new window.Event('fluent-browser:done'));
  /** @type {ShadowRoot} */ (stage.getRootNode()).host.remove();
}

/**
 * Answers the next file chooser in place of the browser. A script may open one with an input that is in no document,
 * whose events nobody else hears, so the input's methods are wrapped until the stage is removed.
 * @param {HTMLInputElement & { chosen?: Promise<string> }} stage
 */
export function answerChooser(stage) {
  const prototype = Object.getPrototypeOf(stage);
  const methods = Object.getOwnPropertyDescriptors(prototype);
  let isOver = false;
  stage.chosen = new window.Promise(resolve => {
    /** @param {any} input */
    const answer = input => {
      if (isOver || input?.localName !== 'input' || input.type !== 'file' || input.disabled) return false;
      isOver = true;
      const data = takeFiles(stage);
      const takesThem = input.multiple || data.files.length === 1;
      // After the script that opened it has ended, as for a person. A page's clock may have stopped its timers.
      const { port1, port2 } = new window.MessageChannel();
      port1.onmessage = () => {
        if (takesThem) giveFiles(input, data);
        resolve(takesThem ? '' : `takes one file, and was given ${data.files.length}`);
      };
      port2.postMessage(null);
      return true;
    };
    /** @param {Event} click */
    const onClick = click => !click.defaultPrevented && answer(click.composedPath()[0]) && click.preventDefault();
    /** @param {EventTarget} target */
    const listenLast = target => target.addEventListener('click', onClick, { once: true });
    /** @param {Event} click */
    const onAnyClick = click =>
      click.composedPath()[0] instanceof prototype.constructor && listenLast(click.composedPath()[0]);

    window.addEventListener('click', onAnyClick, true);
    for (const name of ['click', 'dispatchEvent', 'showPicker']) {
      const native = prototype[name];
      prototype[name] = function (/** @type {any[]} */ ...args) {
        if (name === 'showPicker') return answer(this) ? undefined : native.apply(this, args);
        if (name === 'click' || args[0]?.type === 'click') listenLast(this);
        return native.apply(this, args);
      };
    }
    stage.addEventListener('fluent-browser:done', () => {
      isOver = true;
      window.removeEventListener('click', onAnyClick, true);
      for (const name of ['click', 'dispatchEvent', 'showPicker']) {
        if (Object.hasOwn(methods, name)) Object.defineProperty(prototype, name, methods[name]);
        else delete prototype[name];
      }
    });
  });
}

/**
 * @param {HTMLInputElement} stage
 * @param {Element} element A folder's input, or its label.
 * @param {string[]} paths Of each file, from the folder's parent.
 * @returns {string} What is wrong with the element, if anything.
 */
export function giveFolder(stage, element, paths) {
  const input = /** @type {HTMLInputElement} */ (/** @type {HTMLLabelElement} */ (element).control ?? element);
  if (!input.webkitdirectory) return 'takes no folder, since it has no webkitdirectory attribute';
  const data = takeFiles(stage);
  for (const [index, file] of [...data.files].entries())
    Object.defineProperty(file, 'webkitRelativePath', { value: paths[index] });
  giveFiles(input, data);
  return '';
}

/**
 * @param {HTMLInputElement} stage
 * @param {Element} element
 * @returns {string} Why it took no drop, if it did not.
 */
export function dropFiles(stage, element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  const place = { clientX: x + width / 2, clientY: y + height / 2 };
  // A drop zone's handlers are often on something inside it.
  const hit = /** @type {Document} */ (element.getRootNode()).elementFromPoint(place.clientX, place.clientY);
  const target = hit && element.contains(hit) ? hit : element;
  const dataTransfer = takeFiles(stage);
  /** @param {string} type */
  const isCancelled = type =>
    !target.dispatchEvent(
      new window.DragEvent(type, { ...place, dataTransfer, bubbles: true, cancelable: true, composed: true }),
    );

  isCancelled('dragenter');
  const input = /** @type {HTMLInputElement} */ (target);
  // Whatever can be typed in takes a drop unasked.
  const isAccepted = isCancelled('dragover') || input.type === 'file' || target.matches(':read-write');
  const wasHandled = isCancelled(isAccepted ? 'drop' : 'dragleave');
  if (input.type === 'file' && !wasHandled) giveFiles(input, dataTransfer);
  return isAccepted ? '' : 'takes no drop: it did not cancel the dragover event';
}
