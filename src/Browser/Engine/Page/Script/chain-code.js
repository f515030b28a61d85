// Writes the links of a best chain as the C# that makes them.
import { encode, project } from './builtins.js';

/** @typedef {import('./protocol.js').Link} Link */

/**
 * A JSON string is a C# one, but for three characters at which C# ends a line.
 * @param {string} text
 */
function csharpString(text) {
  return encode(text).replace(
    /[\u0085\u2028\u2029]/g,
    unit => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** @param {Link} link */
function selectorCode({ kind, value = '', name, css }) {
  if (kind === 'css') return csharpString(value);
  if (css) return csharpString(`${css}=${value}`);
  const given = project(name ? [value, name] : [value], csharpString);
  return `Selector.${kind[0].toUpperCase()}${kind.slice(1)}(${given.join(', ')})`;
}

/** @param {Link} link */
function linkCode(link) {
  switch (link.kind) {
    case 'index':
      return `[${link.index}]`;
    case 'withText':
      return `.WithText(${csharpString(link.value ?? '')})`;
    case 'having':
      return `.Having(${project(link.inner ?? [], selectorCode).join()})`;
    case 'displayed':
      return '.Displayed()';
    case 'frame':
      return '.Frame()';
    default:
      return `.${link.all ? 'FindAll' : 'Find'}(${selectorCode(link)})`;
  }
}

/** @param {Link[]} links */
export function chainCode(links) {
  return project(links, linkCode).join('').slice(1);
}
