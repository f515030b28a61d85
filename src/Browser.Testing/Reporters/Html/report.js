// The filter and the test that is linked to are kept in the address, so that a link and Back bring them back.
const search = /** @type {HTMLInputElement} */ (document.querySelector('#search'));
const state = /** @type {HTMLSelectElement} */ (document.querySelector('#state'));
const none = /** @type {HTMLElement} */ (document.querySelector('#none'));
const fold = /** @type {HTMLElement} */ (document.querySelector('#fold'));
const enlarged = /** @type {HTMLDialogElement} */ (document.querySelector('#enlarged'));

const entries = [...document.querySelectorAll('details')].map(element => ({
  element,
  text: [...element.querySelectorAll('summary, .error, .logged')]
    .map(part => part.textContent)
    .join('\n')
    .toLowerCase(),
}));

/** Shows the entries that are in the chosen state, and have every word of the search. */
function applyFilter() {
  const words = search.value.toLowerCase().split(/\s+/);
  for (const { element, text } of entries) {
    element.hidden =
      (state.value !== '' && !element.classList.contains(state.value)) || !words.every(word => text.includes(word));
  }
  none.hidden = entries.some(({ element }) => !element.hidden);
  labelFold();
}

function isAnyOpen() {
  return entries.some(({ element }) => element.open && !element.hidden);
}

function labelFold() {
  fold.textContent = isAnyOpen() ? 'Collapse all' : 'Expand all';
}

/** @param {Record<string, string>} more */
function addressWith(more) {
  const fields = Object.entries({ text: search.value, state: state.value, ...more }).filter(([, value]) => value);
  return `#${new URLSearchParams(fields)}`;
}

function onFilterChanged() {
  applyFilter();
  history.replaceState(null, '', addressWith({}));
}

function followAddress() {
  const given = new URLSearchParams(location.hash.slice(1));
  search.value = given.get('text') ?? '';
  state.value = given.get('state') ?? '';
  state.selectedIndex = Math.max(state.selectedIndex, 0);
  applyFilter();
  const linked = entries.find(({ element }) => element.id === given.get('test'))?.element;
  for (const { element } of entries) element.classList.toggle('linked', element === linked);
  if (linked) Object.assign(linked, { open: true }).scrollIntoView({ block: 'nearest' });
}

/** @param {Element} test */
function revealFailedStep(test) {
  for (const output of test.querySelectorAll('.output')) {
    const step = /** @type {HTMLElement | undefined} */ ([...output.querySelectorAll('.failed')].at(-1));
    if (step) output.scrollTop = step.offsetTop - output.clientHeight / 2;
  }
}

search.addEventListener('input', onFilterChanged);
state.addEventListener('change', onFilterChanged);
addEventListener('hashchange', followAddress);
followAddress();

fold.addEventListener('click', () => {
  const open = !isAnyOpen();
  for (const { element } of entries) if (!element.hidden) element.open = open;
  labelFold();
});

for (const { element } of entries) {
  if (element.open) revealFailedStep(element);
  element.addEventListener('toggle', () => {
    labelFold();
    revealFailedStep(element);
  });
}

// So that Back from a trace leads to its test.
for (const link of document.querySelectorAll('.files a')) {
  const test = link.closest('details')?.id ?? '';
  link.addEventListener('click', () => history.replaceState(null, '', addressWith({ test })));
}

for (const button of document.querySelectorAll('figure button')) {
  button.addEventListener('click', () => {
    enlarged.replaceChildren(button.children[0].cloneNode());
    enlarged.showModal();
  });
}
enlarged.addEventListener('click', () => enlarged.close());
