import { stickyBottomAbove } from '../common/place.js';

const card = document.getElementById('card');
const commits = document.getElementById('commits').content;

/** In pixels: the distance from the card to its token, and to the window's edge. */
const GAP = 8;

export const commitOf = (owned) => commits.getElementById(`commit-${owned.dataset.commit}`);

/** A selector for the code of an author's commits. */
export const selectorOfAuthor = (rank) =>
  [...commits.querySelectorAll(`[data-author="${rank}"]`)].map(({ id }) => id.replace('commit-', '.c')).join(',');

/** What a card and the pinned commit both say: the commit, and who moved this code since. */
export function detailsOf(owned) {
  const story = Object.assign(document.createElement('p'), {
    className: 'story',
    textContent: owned.dataset.story ?? '',
  });
  return [...commitOf(owned).cloneNode(true).children, story];
}

/** A style sheet whose one rule can be changed, which is quicker than changing thousands of elements. */
export const newStyle = () => document.head.appendChild(document.createElement('style'));

const underline = newStyle();

let subject;

function placeCard() {
  if (!subject) return;
  const { left, top, bottom } = subject.getBoundingClientRect();
  card.hidden = bottom < stickyBottomAbove() || top > window.innerHeight;
  const fitsBelow = bottom + GAP + card.offsetHeight < window.innerHeight;
  card.style.top = `${fitsBelow ? bottom + GAP : top - GAP - card.offsetHeight}px`;
  card.style.left = `${Math.max(GAP, Math.min(left, window.innerWidth - card.offsetWidth - GAP))}px`;
}

export function showCard(owned) {
  if (owned?.dataset.commit !== subject?.dataset.commit) {
    underline.textContent = owned ? `code .c${owned.dataset.commit} { box-shadow: inset 0 -2px var(--strong) }` : '';
  }
  subject?.removeAttribute('aria-describedby');
  subject = owned;
  card.hidden = !owned;
  if (!owned) return;
  owned.setAttribute('aria-describedby', card.id);
  card.replaceChildren(...detailsOf(owned));
  placeCard();
}

document.addEventListener('scroll', placeCard);
