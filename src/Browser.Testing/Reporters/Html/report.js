const search = /** @type {HTMLInputElement} */ (document.querySelector('#search'));
const state = /** @type {HTMLSelectElement} */ (document.querySelector('#state'));
const none = /** @type {HTMLElement} */ (document.querySelector('#none'));

const tests = [...document.querySelectorAll('details')].map(element => ({
  element,
  text: [...element.querySelectorAll('summary, .error')]
    .map(part => part.textContent)
    .join('\n')
    .toLowerCase(),
}));

/** Shows the tests that are in the chosen state, and have every word of the search. */
function applyFilter() {
  const words = search.value.toLowerCase().split(/\s+/);
  for (const { element, text } of tests) {
    element.hidden =
      (state.value !== '' && !element.classList.contains(state.value)) || !words.every(word => text.includes(word));
  }
  none.hidden = tests.some(({ element }) => !element.hidden);
}

search.addEventListener('input', applyFilter);
state.addEventListener('change', applyFilter);
applyFilter();

for (const figure of document.querySelectorAll('figure')) {
  figure.addEventListener('click', () => figure.classList.toggle('large'));
}
