// Which ids, classes and texts were chosen by a person, and so will be the same after a reload or a new build.

/** Libraries that put random letters after a prefix of their own. */
const generatorPrefix = /^(css|sc|jsx|jss|svelte|emotion|astro|radix|headlessui|ng)-|^(mudinput|_)/;
const stateWords = new Set(
  (
    'active hover hovered focus focused selected open opened closed disabled enabled checked current expanded ' +
    'collapsed visible hidden show shown dirty pristine touched valid invalid modified loading error is has mod'
  ).split(' '),
);
/** A clock time, an age, or a long number such as an order's. */
const passingText = /\d:\d\d|\bago\b|^(just )?now$|\d{6}|\b(?=[a-f]*\d)(?=\d*[a-f])[\da-f]{8}/i;

/** @param {string} name In kebab, snake or camel case. */
function wordsOfName(name) {
  return name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? [];
}

/**
 * Any digit counts against it: counters such as `tab-3` depend on the order in which things were made.
 * @param {string} name An id, a class or the `name` of a field.
 */
export function isStableName(name) {
  if (!/^[a-z][a-z_.-]{1,49}$/i.test(name) || generatorPrefix.test(name)) return false;
  const isUnspeakable = /[^aeiouy_.-]{6}/i.test(name.replace(/([a-z])([A-Z][a-z]{2})/g, '$1-$2'));
  const hasRandomCase = /[a-z][A-Z][a-z]?[A-Z]|(^|[_-])[a-z][A-Z]/.test(name);
  return !isUnspeakable && !hasRandomCase;
}

/** @param {string} name */
export function isStableClass(name) {
  return isStableName(name) && !wordsOfName(name).some(word => stateWords.has(word.toLowerCase()));
}

/** @param {string} text With its white space collapsed. */
export function isStableText(text) {
  // Icon fonts draw characters for private use, which nobody can read in a test.
  return text.length > 0 && text.length <= 80 && !passingText.test(text) && !/[\ue000-\uf8ff]/.test(text);
}
