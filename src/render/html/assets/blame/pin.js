import { isInSight, scrollTo, stickyBottomAbove } from '../common/place.js';
import { commitOf, detailsOf, newStyle, showCard } from './card.js';
import { focusToken, placesOf, rowOf } from './tokens.js';

const panel = document.getElementById('pinned');
const copyButton = document.getElementById('copy');
const outline = newStyle();

/** Of the pinned commit: the token that was last visited, and all the places that it owns. */
let pinned;

export const isPinned = (owned) => owned.dataset.commit === pinned?.token.dataset.commit;

const lineOf = (token) => rowOf(token).id.slice(1);

/** Moves the panel to the other half of the window if it covers the element. */
export function keepClearOf(element) {
  const { top, bottom, left, right } = element.getBoundingClientRect();
  const own = panel.getBoundingClientRect();
  if (!panel.hidden && top < own.bottom && bottom > own.top && right > own.left && left < own.right) {
    panel.classList.toggle('above');
  }
}

function linksTo(places) {
  const paragraph = Object.assign(document.createElement('p'), {
    className: 'owned',
    textContent: 'Owns code on lines',
  });
  for (const place of places) {
    const [first, last] = [place[0], place.at(-1)].map(lineOf);
    const text = first === last ? first : `${first}-${last}`;
    paragraph.append(' ', Object.assign(document.createElement('a'), { href: `#L${first}`, textContent: text }));
  }
  return paragraph;
}

/** `owned` is a token, or the cell that names the owner of a line. */
export function pin(owned) {
  const selector = `.c${owned.dataset.commit}`;
  const places = isPinned(owned) ? pinned.places : placesOf(selector);
  const token = owned.closest('code') ? owned : (rowOf(owned).querySelector(`code ${selector}`) ?? places[0]?.[0]);
  if (!token) return;
  pinned = { token, places, at: places.findIndex((place) => place.includes(token)) };
  outline.textContent = `code ${selector} { background: var(--pinned); box-shadow: inset 0 -1px var(--text) } .owner${selector} { background: var(--pinned) }`;
  panel.querySelector('.details').replaceChildren(...detailsOf(token), linksTo(places));
  panel.querySelector('output').value = `${pinned.at + 1} of ${places.length}`;
  copyButton.textContent = 'Copy id';
  panel.hidden = false;
  showCard(undefined);
  keepClearOf(owned);
}

export function unpin() {
  if (pinned && panel.contains(document.activeElement)) focusToken(pinned.token);
  pinned = undefined;
  outline.textContent = '';
  panel.hidden = true;
}

/** Goes to the next or the previous place of the pinned commit, wrapping around at the ends. */
export function stepToPlace(direction) {
  if (!pinned) return false;
  const { places, at } = pinned;
  const [token] = places.at((at + direction) % places.length);
  // The panel must not move, or its buttons would leave the pointer. So the token is scrolled to the other half of the
  // window.
  const half = (window.innerHeight - stickyBottomAbove()) / 2;
  const isAbove = panel.matches('.above');
  const isClear = isInSight(token) && token.getBoundingClientRect().top > stickyBottomAbove() + half === isAbove;
  if (!isClear) scrollTo(token, stickyBottomAbove() + half * (isAbove ? 1.4 : 0.4));
  pin(token);
  if (!panel.contains(document.activeElement)) focusToken(token);
  return true;
}

/** Copies the commit's id. If the browser denies access to the clipboard, the id is selected for the reader to copy. */
export async function copyId() {
  try {
    await navigator.clipboard.writeText(commitOf(pinned.token).querySelector('.id').textContent);
    copyButton.textContent = 'Copied';
  } catch {
    getSelection().selectAllChildren(panel.querySelector('.id'));
  }
}
