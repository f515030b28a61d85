// The text that style sheets put before and after an element's content.
import { attributeOf, matchesCss } from './dom.js';
import { isHtml } from './kinds.js';

/**
 * @param {string} text
 * @param {string} display That of the box which holds the text.
 * @returns {string} With spaces around it, unless it runs on with its neighbours.
 */
export function spacedByDisplay(text, display) {
  return /^(inline|contents|ruby)$/.test(display) ? text : ` ${text} `;
}

/** @param {string} quoted A CSS string, as browsers write it. */
function unquoteCss(quoted) {
  return quoted
    .slice(1, -1)
    .replace(/\\(?:([\da-f]{1,6}) ?|(.))/gi, (_, code, plain) => plain ?? String.fromCodePoint(parseInt(code, 16)));
}

/**
 * Counters and quotation marks are left out, since no script can read what they come to.
 * @param {Element} element
 * @param {'::before' | '::after'} pseudo
 * @returns {string} Its alternative text, if it has one after a slash.
 */
export function generatedText(element, pseudo) {
  const style = getComputedStyle(element, pseudo);
  const { content } = style;
  if (content === 'none' || style.display === 'none' || style.visibility !== 'visible') return '';
  if (!isHtml(element) || matchesCss(element, 'img, input, select, textarea, br, iframe')) return '';
  let text = '';
  let isAlternative = false;
  let depth = 0;
  for (const [token, attribute] of content.matchAll(/"(?:\\.|[^"\\])*"|attr\(([^\s,)]+)|[()/]/g)) {
    // The strings inside a function, such as url(), are not text.
    if (depth === 0) {
      if (attribute) text += attributeOf(element, attribute) ?? '';
      else if (token[0] === '"') text += unquoteCss(token);
      else if (token === '/') [text, isAlternative] = ['', true];
    }
    if (attribute || token === '(') depth++;
    if (token === ')') depth--;
  }
  return text && (isAlternative ? ` ${text} ` : spacedByDisplay(text, style.display));
}
