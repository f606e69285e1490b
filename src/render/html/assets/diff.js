const header = document.querySelector('header');
const hunks = [...document.querySelectorAll('.hunk')];
const filters = [...header.querySelectorAll('input')];

function applyFilters() {
  const off = filters.filter((filter) => !filter.checked).map((filter) => filter.value);
  for (const hunk of hunks)
    hunk.hidden = off.length > 0 && hunk.dataset.kinds.split(' ').every((kind) => off.includes(kind));
  for (const { value, checked } of filters) {
    for (const element of document.querySelectorAll(`main .${value}`)) element.classList.toggle('off', !checked);
  }
}

/** Goes on from the hunk in focus while that is in sight, else from the top of the window. */
function step(direction) {
  const shown = hunks.filter((hunk) => !hunk.hidden && hunk.closest('.file').open);
  const isPassed = (hunk) => hunk.getBoundingClientRect().bottom <= header.offsetHeight;
  const isInSight = (hunk) => !isPassed(hunk) && hunk.getBoundingClientRect().top < window.innerHeight;
  let next = shown.indexOf(current);
  if (next >= 0 && isInSight(current)) next += direction;
  else next = shown.findLastIndex(isPassed) + (direction > 0 ? 1 : 0);
  current = shown[next] ?? current;
  current?.focus({ preventScroll: true });
  current?.scrollIntoView();
}

let current;
const DIRECTIONS = { n: 1, j: 1, p: -1, k: -1 };

document.addEventListener('keydown', ({ key, ctrlKey, metaKey, altKey }) => {
  if (DIRECTIONS[key] && !ctrlKey && !metaKey && !altKey) step(DIRECTIONS[key]);
});
document.getElementById('next').addEventListener('click', () => step(1));
document.getElementById('previous').addEventListener('click', () => step(-1));
header.addEventListener('change', applyFilters);

// The header wraps in a narrow window, and what sticks under it must follow.
new ResizeObserver(() => {
  document.documentElement.style.setProperty('--header-height', `${header.offsetHeight}px`);
}).observe(header);
