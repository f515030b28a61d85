// Paging through a list that draws only the rows in view.
import { later, mutationObserver, canWait, nextFrame, promised } from './builtins.js';
import { selectCss } from './css.js';
import { lineage } from './tree.js';

/** How long a list may take to draw the rows that scrolling has brought into view. */
const drawingPatience = 150;

/** @param {Element} element */
function scrollsDown(element) {
  return element.scrollHeight > element.clientHeight + 1 && /auto|scroll/.test(getComputedStyle(element).overflowY);
}

/**
 * @param {Element} list What scrolls, or something inside or around that.
 * @returns {Promise<boolean>} Whether it was at its end, and has gone back to its top.
 */
export async function scrollOn(list) {
  const scroller =
    [list, ...selectCss(list, '*', false)].find(scrollsDown) ??
    [...lineage(list)].find(element => scrollsDown(element) && element !== document.body) ??
    document.scrollingElement ??
    list;
  const isAtEnd = () => scroller.scrollTop + scroller.clientHeight >= scroller.scrollHeight - 1;
  // A feed loads more once its end shows.
  if (isAtEnd()) await changeIn(list);
  const wraps = isAtEnd();
  const changed = changeIn(list);
  scroller.scrollTo({ top: wraps ? 0 : scroller.scrollTop + scroller.clientHeight * 0.9, behavior: 'instant' });
  await changed;
  await nextFrame();
  return wraps;
}

/**
 * @param {Element} list
 * @returns {Promise<void>} Resolves at its next change, or when none comes.
 */
function changeIn(list) {
  return promised(resolve => {
    if (!canWait()) return resolve();
    const finish = () => {
      observer.disconnect();
      resolve();
    };
    const observer = mutationObserver(finish);
    observer.observe(list);
    if (list.shadowRoot) observer.observe(list.shadowRoot);
    later(drawingPatience, finish);
  });
}
