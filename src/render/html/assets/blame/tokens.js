import { bringIntoSight, firstInSight } from '../common/place.js';

/** The stretches of code that have one owner, in order. */
const tokens = [...document.querySelectorAll('code [data-commit]')];

export const rowOf = (token) => token.closest('.row');

let tabStop;

/** The code is one stop for Tab, and the arrow keys move within it. */
function setTabStop(token) {
  if (!token) return;
  tabStop?.removeAttribute('tabindex');
  tabStop = Object.assign(token, { tabIndex: 0 });
}

export function focusToken(token) {
  setTabStop(token);
  token.focus({ preventScroll: true });
}

/** Goes to the neighbour of a token, or with `byLine` to the first token of the neighbouring line. */
export function stepFrom(token, direction, byLine) {
  let at = tokens.indexOf(token);
  if (at < 0) return false;
  do at += direction;
  while (byLine && tokens[at] && rowOf(tokens[at]) === rowOf(token));
  if (!tokens[at]) return true;
  focusToken(byLine ? rowOf(tokens[at]).querySelector('code [data-commit]') : tokens[at]);
  bringIntoSight(document.activeElement);
  return true;
}

/** The tokens that match a selector, grouped into runs of consecutive lines. Blank lines do not end a run. */
export function placesOf(selector) {
  const places = [];
  let goesOn = false;
  for (const row of new Set(tokens.map(rowOf))) {
    const own = [...row.querySelectorAll(`code :is(${selector})`)];
    if (own.length > 0 && goesOn) places.at(-1).push(...own);
    else if (own.length > 0) places.push(own);
    goesOn = own.length > 0;
  }
  return places;
}

export function setUpTokens() {
  setTabStop(tokens[0]);
  // Tab enters the code where the reader is, and not at its top.
  document.addEventListener('scrollend', () => {
    if (document.activeElement === tabStop) return;
    const row = firstInSight(firstInSight(document.querySelectorAll('.block'))?.children ?? []);
    setTabStop(row?.nextElementSibling?.querySelector('code [data-commit]'));
  });
}
