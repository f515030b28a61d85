// The style sheets and images of a copy of the DOM. Each is named by its content, so the client fetches it once.
import { project } from './builtins.js';

/** @typedef {{ id: string, text: string, stamp: string }} Asset */

const longestAsset = 4_000_000;
const longestImageSide = 800;
/** @type {WeakMap<object, Asset>} */
const assetsByOwner = new WeakMap();
/** @type {Map<string, string>} Those of the latest copy. */
export const currentAssets = new Map();

/** @param {string} text */
function assetIdOf(text) {
  let [low, high] = [0x811c9dc5, 0x9e3779b9];
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    low = Math.imul(low ^ unit, 0x01000193);
    high = Math.imul(high ^ unit, 0x85ebca6b) ^ (high >>> 15);
  }
  return `${text.length}-${(low >>> 0).toString(36)}-${(high >>> 0).toString(36)}`;
}

/**
 * @param {object} owner
 * @param {string} stamp Changes when the text has to be read again.
 * @param {() => string} read
 * @returns {string | null} Its id, or null if it is too long or of another origin.
 */
function assetOf(owner, stamp, read) {
  let asset = assetsByOwner.get(owner);
  if (asset?.stamp !== stamp) {
    let text = '';
    let id = '';
    try {
      text = read().toWellFormed();
      id = text.length <= longestAsset ? assetIdOf(text) : '';
    } catch {
      // Browsers let no script read what came from another origin.
    }
    asset = { id, text: id ? text : '', stamp };
    assetsByOwner.set(owner, asset);
  }
  if (asset.id) currentAssets.set(asset.id, asset.text);
  return asset.id || null;
}

/**
 * @param {CSSStyleSheet} sheet
 * @returns {CSSRule[] | null} Null for a sheet of another origin.
 */
function rulesOf(sheet) {
  try {
    return /** @type {any} */ (sheet.cssRules);
  } catch {
    return null;
  }
}

/**
 * @param {CSSStyleSheet} sheet
 * @returns {string}
 */
function sheetText(sheet) {
  const texts = project(rulesOf(sheet) ?? [], rule => {
    const { styleSheet, layerName } = /** @type {CSSImportRule} */ (rule);
    if (!styleSheet) return rule.cssText;
    return layerName == null ? sheetText(styleSheet) : `@layer ${layerName} {${sheetText(styleSheet)}}`;
  });
  const media = sheet.media.mediaText;
  return media ? `@media ${media} {${texts.join('\n')}}` : texts.join('\n');
}

/**
 * Reading a framework's thousands of rules at each step would cost more than all else. So only a short sheet that a
 * script has built is read each time, and any other when it has gained or lost rules.
 * @param {CSSStyleSheet} sheet
 */
export function sheetAsset(sheet) {
  const rules = rulesOf(sheet);
  if (!rules) return null;
  if (sheet.disabled) return assetOf(sheet, 'disabled', () => '');
  const isBuilt = !sheet.href && !sheet.ownerNode?.firstChild;
  const stamp =
    isBuilt && rules.length < 50 ? sheetText(sheet) : `${rules.length} ${sheet.media.mediaText} ${document.readyState}`;
  return assetOf(sheet, stamp, () => sheetText(sheet));
}

/**
 * Drawn from what the browser has loaded, so nothing is fetched and the page's image is left as it is.
 * @param {HTMLImageElement} image
 */
export function imageAsset(image) {
  const { naturalWidth: width, naturalHeight: height } = image;
  if (!image.complete || !width || !height) return null;
  return assetOf(image, image.currentSrc, () => {
    const scale = Math.min(1, longestImageSide / Math.max(width, height));
    const canvas = document.createElement('canvas');
    canvas.width = Math.ceil(width * scale);
    canvas.height = Math.ceil(height * scale);
    canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
    return canvas.toDataURL('image/webp', 0.7);
  });
}
