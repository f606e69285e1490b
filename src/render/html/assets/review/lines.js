import { markTarget } from '../common/links.js';
import { bringIntoSight, firstInSight, isDisplayed, isInSight, scrollTo, stickyBottomAbove } from '../common/place.js';
import { files, setExpanded } from './files.js';
import { unfilter } from './filters.js';
import { findLine } from './gaps.js';

/**
 * Makes a line's number a link. This is done on demand, since an `href` on every line would make the page much larger.
 */
export function asLink(number) {
  const isOld = number.parentElement.matches('.old');
  const path = isOld ? number.closest('[data-old-path]').dataset.oldPath : number.closest('.file').id;
  return Object.assign(number, {
    href: `#${path}:${isOld ? 'old-' : ''}${number.dataset.line}`,
    tabIndex: -1,
    ariaLabel: `${isOld ? 'Old line' : 'Line'} ${number.dataset.line}`,
  });
}

/** Shows what an address names: `#/a.py`, `#/a.py:12`, `#/a.py:old-12` or a commit's heading. */
export async function goTo(hash, { scrolls = true } = {}) {
  const [, path, isOld, number] = /^#?(.*?)(?::(old-)?(\d+))?$/.exec(hash);
  const file = files.find((each) => (isOld ? each.dataset.oldPath : each.id) === path);
  const line = file && number && (await findLine(file, isOld ? 'old' : 'new', Number(number)));
  markTarget(line || undefined);
  const introduction = document.getElementById(path)?.closest('.introduction');
  if (introduction && scrolls) {
    Object.assign(introduction, { tabIndex: -1 }).focus({ preventScroll: true });
    scrollTo(introduction, stickyBottomAbove());
  }
  if (!file || !scrolls) return;
  unfilter(line || file);
  setExpanded(file, true);
  const focused = line ? asLink(line.firstElementChild) : file.querySelector('h2 button');
  focused.focus({ preventScroll: true });
  if (line) bringIntoSight(line);
  else scrollTo(file, stickyBottomAbove());
}

let current;

/**
 * Goes to the next or the previous hunk. It counts from the last one visited if that is in sight, else from the top of
 * the window.
 */
export function stepToHunk(direction) {
  const hunks = [...document.querySelectorAll('.hunk')].filter(isDisplayed);
  const first = hunks.indexOf(firstInSight(hunks));
  let next = hunks.indexOf(current);
  if (next >= 0 && isInSight(current.firstElementChild.matches('h3') ? current.firstElementChild : current))
    next += direction;
  else if (first < 0) next = hunks.length - 1;
  else next = first + (direction < 0 && hunks[first].getBoundingClientRect().top >= stickyBottomAbove() ? -1 : 0);
  if (!hunks[next]) return;
  current?.classList.remove('current');
  current = hunks[next];
  current.classList.add('current');
  const news = current.querySelector('[data-sign]:not([data-sign=f]) > [data-line], .move .label');
  (news?.matches('[data-line]') ? asLink(news) : news)?.focus({ preventScroll: true });
  scrollTo(current, stickyBottomAbove(current));
}

/** From a line's number, goes to that of the next line on its side. */
export function stepToLine(from, direction) {
  if (!from.matches('[data-line]')) return false;
  const side = from.parentElement.matches('.old') ? 'old' : 'new';
  const numbers = [...from.closest('.file').querySelectorAll(`.line.${side} > a:not(.hunk.off *)`)];
  const next = numbers[numbers.indexOf(from) + direction];
  if (next) asLink(next).focus();
  return true;
}

/** From a line's number, goes to the nearest on the other side. */
export function stepToSide(from, side) {
  if (!from.matches('[data-line]')) return false;
  const numbers = [...from.closest('.file').querySelectorAll('.line > a:not(.hunk.off *)')];
  const at = numbers.indexOf(from);
  const onward = side === 'new' ? numbers.slice(at) : numbers.slice(0, at + 1).reverse();
  const next = onward.find((number) => number.parentElement.matches(`.${side}`));
  if (next) asLink(next).focus();
  return true;
}
