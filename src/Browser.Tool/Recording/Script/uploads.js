// Files that are chosen. The page has their content, and not their paths.
import { project } from '../../../Browser/Engine/Page/Script/builtins.js';
import { isTag } from '../../../Browser/Engine/Page/Script/kinds.js';
import { hear, identify, recordedDocument, recording, report } from './messages.js';

let fileCount = 0;

/**
 * @param {unknown} element
 * @returns {element is HTMLInputElement}
 */
function isFileInput(element) {
  return isTag(element, 'input') && element.type === 'file';
}

/** @param {HTMLInputElement} input */
function reportFiles(input) {
  const chosen = [...(input.files ?? [])];
  const ids = project(chosen, () => `${recordedDocument}-${++fileCount}`);
  const names = project(chosen, file => file.name);
  report('upload', { ...(input.isConnected ? identify(input) : {}), names, files: ids });
  for (const [index, file] of chosen.entries()) {
    if (file.size > recording.largestFile) continue;
    const reader = new FileReader();
    reader.onload = () => report('file', { file: ids[index], content: String(reader.result).split(',')[1] ?? '' });
    reader.readAsDataURL(file);
  }
}

export function recordUploads() {
  hear('click', (_, target) => isFileInput(target) && report('chooser'), true);
  hear('input', (_, target) => isFileInput(target) && reportFiles(target));

  // The events of an input that is in no document reach no window.
  const { click } = HTMLElement.prototype;
  HTMLInputElement.prototype.click = function () {
    if (isFileInput(this) && !this.isConnected) this.addEventListener('input', () => reportFiles(this), { once: true });
    click.call(this);
  };
}
