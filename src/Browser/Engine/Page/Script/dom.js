// A form's controls hide its own members: with <input name="matches"> inside, form.matches is that input.
// So whatever may be a form is read through the prototype.

/**
 * @template {keyof Element} Name
 * @param {Element} element
 * @param {Name} name
 * @returns {Element[Name]}
 */
export function member(element, name) {
  return Reflect.get(Element.prototype, name, element);
}

/**
 * @param {Element | null | undefined} element
 * @param {string} css
 */
export function matchesCss(element, css) {
  return element ? Element.prototype.matches.call(element, css) : false;
}

/**
 * @param {Element} element
 * @param {string} name
 */
export function attributeOf(element, name) {
  return Element.prototype.getAttribute.call(element, name);
}

/**
 * @param {Element} element
 * @returns {element is HTMLInputElement | HTMLTextAreaElement}
 */
export function isField(element) {
  return element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement;
}
