// A form's controls hide its own members: with <input name="matches"> inside, form.matches is that input.
// So whatever may be a form is read through the prototype.
import { elementPrototype, isTag } from './kinds.js';

/**
 * @template {keyof Element} Name
 * @param {Element} element
 * @param {Name} name
 * @returns {Element[Name]}
 */
export function member(element, name) {
  return Reflect.get(elementPrototype, name, element);
}

/**
 * @param {Element | null | undefined} element
 * @param {string} css
 */
export function matchesCss(element, css) {
  return element ? elementPrototype.matches.call(element, css) : false;
}

/**
 * @param {Element} element
 * @param {string} name
 */
export function attributeOf(element, name) {
  return elementPrototype.getAttribute.call(element, name);
}

/**
 * @param {Element} element
 * @returns {element is HTMLInputElement | HTMLTextAreaElement}
 */
export function isField(element) {
  return isTag(element, 'input') || isTag(element, 'textarea');
}
