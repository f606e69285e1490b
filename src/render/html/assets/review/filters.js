import { keepingPlace } from '../common/place.js';

const filters = [...document.querySelectorAll('#filters input')];

/** Gives the class `off` to each element whose kinds of edit are all filtered out. */
function markOff(within) {
  const off = filters.filter((filter) => !filter.checked).map((filter) => filter.value);
  for (const element of within.querySelectorAll('[data-kinds]')) {
    const kinds = element.dataset.kinds.split(' ');
    element.classList.toggle(
      'off',
      kinds.every((kind) => off.includes(kind)),
    );
  }
}

function applyFilters() {
  markOff(document.querySelector('main'));
  for (const file of document.querySelectorAll('.file')) {
    const hasEdits = file.querySelector('.tally [data-kinds]') !== null;
    const hasNews = file.querySelector('.tally [data-kinds]:not(.off), .hunk:not(.off)') !== null;
    file.classList.toggle('off', hasEdits && !hasNews);
  }
  document.getElementById('nothing').hidden = document.querySelector('.file:not(.off)') !== null;
  document.dispatchEvent(new Event('filtered'));
}

/** A link to something that is filtered out turns its filters on again. */
export function unfilter(element) {
  const off = element.closest('.hunk.off, .file.off');
  if (!off) return;
  const kinds = [off, ...off.querySelectorAll('.tally [data-kinds]')].flatMap(({ dataset }) =>
    dataset.kinds?.split(' '),
  );
  for (const filter of filters) filter.checked ||= kinds.includes(filter.value);
  applyFilters();
  if (off.matches('.off')) off.classList.remove('off');
}

export function setUpFilters() {
  document.getElementById('filters').addEventListener('change', () => keepingPlace(applyFilters));
  document.addEventListener('opened', ({ target }) => markOff(target));
}
