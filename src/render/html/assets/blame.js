import { newStyle, selectorOfAuthor, showCard } from './blame/card.js';
import { copyId, isPinned, keepClearOf, pin, stepToPlace, unpin } from './blame/pin.js';
import { focusToken, placesOf, setUpTokens, stepFrom } from './blame/tokens.js';
import { copyAsFileText } from './common/copy.js';
import { followLinks, markTarget, onKeys } from './common/links.js';
import { bringIntoSight, stickyBottomAbove } from './common/place.js';

const main = document.querySelector('main');
const buttons = [...document.querySelectorAll('.legend button')];
const menu = document.querySelector('.legend select');
const authorStyle = newStyle();

/** The rank of the chosen author; empty for none. */
let author = '';

/** Takes the tint from all code but one author's. The text keeps its contrast, so it can still be read. */
function chooseAuthor(rank) {
  author = rank;
  for (const button of buttons) button.ariaPressed = String(button.value === rank);
  const isInMenu = rank !== '' && !buttons.some((button) => button.value === rank);
  if (menu) menu.value = isInMenu ? rank : '';
  const own = selectorOfAuthor(rank);
  const tint = isInMenu ? `main :is(${own}) { --hue: 140; --vivid: 68% }` : '';
  const others = `main [data-commit]:not(${own})`;
  authorStyle.textContent =
    rank && `${tint} ${others} { --tint: none; --strong: var(--rule) } ${others}, ${others} * { color: var(--faint) }`;
}

/** With no commit pinned, goes through the chosen author's code. */
function step(direction) {
  if (stepToPlace(direction) || !author) return;
  const starts = placesOf(selectorOfAuthor(author)).map(([token]) => token);
  const from = document.activeElement.closest('code [data-commit]');
  const isAhead = (token) =>
    from
      ? from.compareDocumentPosition(token) &
        (direction > 0 ? Node.DOCUMENT_POSITION_FOLLOWING : Node.DOCUMENT_POSITION_PRECEDING)
      : token.getBoundingClientRect().top >= stickyBottomAbove() === direction > 0;
  const next = direction > 0 ? (starts.find(isAhead) ?? starts[0]) : (starts.findLast(isAhead) ?? starts.at(-1));
  if (!next) return;
  focusToken(next);
  bringIntoSight(next);
}

function goTo(hash, { scrolls = true } = {}) {
  const row = /^#L\d+$/.test(hash) ? document.getElementById(hash.slice(1)) : null;
  markTarget(row);
  if (!row || !scrolls) return;
  bringIntoSight(row);
  keepClearOf(row);
}

for (const type of ['mouseover', 'focusin']) {
  document.addEventListener(type, ({ target }) => {
    const owned = target.closest('[data-commit]');
    showCard(owned && !isPinned(owned) ? owned : undefined);
  });
}

main.addEventListener('click', ({ target }) => {
  const owned = target.closest('[data-commit]');
  // The end of a selection is a click too.
  if (!owned || !getSelection().isCollapsed) return;
  if (owned.closest('code')) focusToken(owned);
  pin(owned);
});

const arrow = (direction, byLine) => (event) => {
  if (event.shiftKey || !stepFrom(event.target, direction, byLine)) return false;
  keepClearOf(document.activeElement);
  return true;
};

onKeys({
  n: () => step(1),
  j: () => step(1),
  p: () => step(-1),
  k: () => step(-1),
  l: ({ target }) => target.closest('.row')?.querySelector('[data-line]').click(),
  Enter: ({ target }) => target.matches('[data-commit]') && pin(target),
  Escape: () => {
    unpin();
    showCard(undefined);
  },
  ArrowRight: arrow(1, false),
  ArrowLeft: arrow(-1, false),
  ArrowDown: arrow(1, true),
  ArrowUp: arrow(-1, true),
});

const onClick = (id, action) => document.getElementById(id).addEventListener('click', action);
onClick('next', () => step(1));
onClick('previous', () => step(-1));
onClick('copy', copyId);
onClick('unpin', unpin);
for (const button of buttons) {
  button.addEventListener('click', () => chooseAuthor(author === button.value ? '' : button.value));
}
menu?.addEventListener('change', () => chooseAuthor(menu.value));
document.querySelector('fieldset').addEventListener('change', ({ target }) => {
  document.body.dataset.tint = target.value;
});

copyAsFileText(() => main.querySelectorAll('code'));
setUpTokens();
followLinks(goTo);
