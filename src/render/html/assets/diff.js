import { copyAsFileText, elementOf } from './common/copy.js';
import { followLinks, onKeys } from './common/links.js';
import { bringIntoSight, currentPlace, keepingPlace, returnTo } from './common/place.js';
import { currentFile, focusSearch, setExpanded, setUpFiles, toggleViewed } from './review/files.js';
import { setUpFilters } from './review/filters.js';
import { addButtons, findLine, openAll, press } from './review/gaps.js';
import { asLink, goTo, stepToHunk, stepToLine, stepToSide } from './review/lines.js';

const main = document.querySelector('main');
const unified = document.getElementById('unified');

/** In a narrower window, two columns would wrap most lines. */
const NARROWEST_SPLIT = 1000;

async function showWholeFile(file) {
  const place = currentPlace();
  setExpanded(file, true);
  await openAll(file);
  returnTo(place);
}

async function showPlaces(button) {
  const cells = [];
  for (const [side, number] of button.dataset.places.split(' ').map((place) => place.split('-'))) {
    cells.push(await findLine(button.closest('.file'), side, Number(number)));
  }
  asLink(cells[0].firstElementChild).focus({ preventScroll: true });
  bringIntoSight(cells[0]);
}

const ACTIONS = {
  '.gap button': press,
  '.whole': (button) => showWholeFile(button.closest('.file')),
  '[data-places]': showPlaces,
  '.elision': (button) => button.replaceWith(JSON.parse(button.firstElementChild.dataset.text)),
  '#next': () => stepToHunk(1),
  '#previous': () => stepToHunk(-1),
};

document.addEventListener('click', ({ target }) => {
  for (const [selector, act] of Object.entries(ACTIONS)) if (target.closest(selector)) act(target.closest(selector));
});

onKeys({
  n: () => stepToHunk(1),
  j: () => stepToHunk(1),
  p: () => stepToHunk(-1),
  k: () => stepToHunk(-1),
  v: () => currentFile() && toggleViewed(currentFile()),
  '/': focusSearch,
  ArrowDown: ({ target }) => stepToLine(target, 1),
  ArrowUp: ({ target }) => stepToLine(target, -1),
  ArrowLeft: ({ target }) => stepToSide(target, 'old'),
  ArrowRight: ({ target }) => stepToSide(target, 'new'),
});

// A selection keeps to the side on which it starts.
const sideOf = (element) => (element.closest('.line.old') ? 'old' : 'new');
main.addEventListener('pointerdown', ({ target, shiftKey, button }) => {
  if (!shiftKey && button === 0) main.dataset.selects = sideOf(target);
});
copyAsFileText(({ anchorNode }) =>
  main.querySelectorAll(`.line.${sideOf(elementOf(anchorNode))} code:not(.hunk.off *, .file.off *, [hidden] *)`),
);

main.addEventListener('pointerover', ({ target }) => target.matches('[data-line]') && asLink(target));

const applyColumns = () => main.classList.toggle('unified', unified.checked);
unified.checked = window.innerWidth < NARROWEST_SPLIT;
unified.addEventListener('change', () => keepingPlace(applyColumns));
applyColumns();

addButtons(main);
setUpFilters();
setUpFiles();
followLinks(goTo);
