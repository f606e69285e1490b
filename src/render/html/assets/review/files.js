import { firstInSight, scrollTo, stickyBottomAbove } from '../common/place.js';

export const files = [...document.querySelectorAll('.file')];

const links = [...document.querySelectorAll('.files > a')];
const search = document.querySelector('nav input');

const viewedBoxOf = (file) => file.querySelector('.viewed');

/** A browser may forbid storage, as in a sandboxed frame. The marks then last only while the page is open. */
function withStorage(use) {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

const storageKeyOf = (file) => `sdiff viewed ${file.dataset.version}`;

export function setExpanded(file, isExpanded) {
  file.querySelector('h2 button').ariaExpanded = String(isExpanded);
  file.querySelector('.body').hidden = !isExpanded;
}

/** Opens or closes a file, and scrolls so that its sticky heading stays under the pointer. */
function toggle(file, isExpanded) {
  const { top } = file.querySelector('.heading').getBoundingClientRect();
  setExpanded(file, isExpanded);
  scrollTo(file, Math.max(top - file.clientTop, stickyBottomAbove()));
}

export const currentFile = () => document.activeElement.closest('.file') ?? firstInSight(files);

export function toggleViewed(file) {
  viewedBoxOf(file).focus({ preventScroll: true });
  viewedBoxOf(file).click();
}

/** Brings the list in line with the search, the filters and the marks. */
function updateList() {
  if (!search) return;
  const words = search.value.toLowerCase().split(/\s+/);
  for (const [nth, link] of links.entries()) {
    const file = files[nth];
    const path = link.firstElementChild.textContent.toLowerCase();
    link.hidden = file.matches('.off') || !words.every((word) => path.includes(word));
    link.classList.toggle('viewed', viewedBoxOf(file).checked);
    link.classList.toggle('calm', !file.querySelector('.tally [data-kinds=conflict]:not(.off)'));
    const counts = [...file.querySelectorAll('.tally [data-count]:not(.off)')].map(({ dataset }) => +dataset.count);
    link.querySelector('.count')?.replaceChildren(counts.reduce((sum, count) => sum + count, 0) || '');
  }
  const listed = links.filter((link) => !link.hidden);
  const viewed = listed.filter((link) => link.matches('.viewed'));
  document.querySelector('nav output').value =
    listed.length > 0 ? `${viewed.length} of ${listed.length} viewed` : 'No file';
  markCurrent();
}

function markCurrent() {
  const current = links[files.indexOf(firstInSight(files))];
  if (!current || current.ariaCurrent) return;
  for (const link of links) link.ariaCurrent = link === current ? 'true' : null;
  // `scrollIntoView` would scroll the page as well as the list.
  const list = current.parentElement;
  const isInSight =
    current.offsetTop >= list.scrollTop &&
    current.offsetTop + current.offsetHeight <= list.scrollTop + list.clientHeight;
  if (!isInSight) list.scrollTop = current.offsetTop - list.clientHeight / 2;
}

export const focusSearch = () => search?.focus();

export function setUpFiles() {
  for (const file of files) {
    const [viewed, toggler] = [viewedBoxOf(file), file.querySelector('h2 button')];
    viewed.checked = Boolean(withStorage((storage) => storage.getItem(storageKeyOf(file))));
    if (viewed.checked) setExpanded(file, false);
    toggler.addEventListener('click', () => toggle(file, toggler.ariaExpanded === 'false'));
    viewed.addEventListener('change', () => {
      const key = storageKeyOf(file);
      withStorage((storage) => (viewed.checked ? storage.setItem(key, '1') : storage.removeItem(key)));
      toggle(file, !viewed.checked);
      updateList();
    });
  }
  search?.addEventListener('input', updateList);
  search?.addEventListener('keydown', ({ key }) => {
    if (key === 'Enter') links.find((link) => !link.hidden)?.click();
    if (key === 'Escape') search.blur();
  });
  document.addEventListener('filtered', updateList);
  document.addEventListener('scroll', markCurrent);
  updateList();
}
