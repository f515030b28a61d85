// Takes a CSS selector apart, as far as matching it across shadow roots needs.

/**
 * @typedef {object} Step A compound selector, and the combinator before it.
 * @property {string} combinator
 * @property {string} compound What the browser can test by itself.
 * @property {boolean} isScope Whether it had `:scope`.
 * @property {Condition[]} conditions
 */

/**
 * @typedef {object} Condition `:has()`, or an `:is()`, `:where()` or `:not()` that the browser would get wrong.
 * @property {string} name
 * @property {Step[][]} alternatives
 */

const cssToken = /\/\*.*?\*\/|\\[\da-f]{1,6}\s?|\\.|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|:[\w-]+\(?|./gis;

/**
 * @param {string[]} tokens
 * @param {number} start That of a token which opens a bracket.
 * @returns {number} That of the token which closes it.
 */
function closingToken(tokens, start) {
  let depth = 0;
  for (let at = start; at < tokens.length; at++) {
    if (/^(\[|\(|:.*\()$/.test(tokens[at])) depth++;
    if (/^[\])]$/.test(tokens[at]) && --depth === 0) return at;
  }
  return tokens.length;
}

/**
 * @param {string} selector A valid one.
 * @returns {Step[][]} One list of steps for each selector between top-level commas.
 */
export function splitCss(selector) {
  /** @type {Step[][]} */
  const alternatives = [[]];
  /** @type {Step | null} */
  let step = null;
  let combinator = ' ';
  const tokens = selector.match(cssToken) ?? [];
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    if (token.startsWith('/*')) continue;
    if (/^[\t\n\f\r >+~,]$/.test(token)) {
      step = null;
      if (token === ',') alternatives.push([]);
      else if (token.trim()) combinator = token;
      continue;
    }
    if (!step) {
      step = { combinator, compound: '', isScope: false, conditions: [] };
      alternatives[alternatives.length - 1].push(step);
      combinator = ' ';
    }
    const end = /^(\[|:.*\()$/.test(token) ? closingToken(tokens, at) : at;
    const whole = tokens.slice(at, end + 1).join('');
    const name = /^:(has|is|where|not)\($/i.exec(token)?.[1].toLowerCase();
    if (name && /:has\(|:scope/i.test(whole))
      step.conditions.push({ name, alternatives: splitCss(tokens.slice(at + 1, end).join('')) });
    else if (token.toLowerCase() === ':scope') step.isScope = true;
    else step.compound += whole;
    at = end;
  }
  return alternatives;
}

/**
 * Lets a link start with a combinator: `> li` means the children of the link before it.
 * @param {string} selector
 */
export function anchorCss(selector) {
  return /^\s*>/.test(selector) ? `:scope ${selector}` : selector;
}

/** @param {string} text */
export function quoteCss(text) {
  return `"${text.replace(/["\\\n\f\r]/g, unit => `\\${unit.charCodeAt(0).toString(16)} `)}"`;
}
