// Every user's screen at the chosen moment.
import { pictureAt } from './model.js';
import { byId, colourOf, formatMoment, make, markChosen, userTag } from './parts.js';

/**
 * @param {import('./model.js').Trace} trace
 * @returns {import('./viewer.js').Panel}
 */
export function buildScreens(trace) {
  const enlarged = /** @type {HTMLDialogElement} */ (byId('enlarged'));
  enlarged.onclick = () => enlarged.close();
  const screens = trace.users.map((user, lane) => {
    const [image, taken, absent] = [make('img'), make('time'), make('p', '', {}, 'No picture yet')];
    image.alt = `The screen of ${user.name}`;
    image.onclick = () => {
      enlarged.getElementsByTagName('img')[0].src = image.src;
      enlarged.showModal();
    };
    const caption = make(
      'figcaption',
      '',
      {},
      taken,
      userTag(trace, lane),
      user.browser,
      ...user.notes.map(note => make('small', '', {}, note)),
    );
    return {
      image,
      taken,
      absent,
      figure: byId('screens').appendChild(make('figure', '', colourOf(lane), caption, image, absent)),
    };
  });

  return (moment, step) => {
    for (const [lane, { image, taken, absent }] of screens.entries()) {
      const entry = pictureAt(trace.pictures[lane], moment, step?.lane === lane ? step : undefined);
      [image.hidden, absent.hidden] = [!entry, Boolean(entry)];
      taken.textContent = entry ? `at ${formatMoment(entry.start)}` : '';
      if (entry) image.src = `data:image/${entry.picture?.startsWith('/9j/') ? 'jpeg' : 'png'};base64,${entry.picture}`;
    }
    const figure = step && screens[step.lane].figure;
    markChosen(byId('screens'), figure);
    figure?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  };
}
