const header = document.querySelector('header');

/** How far a target is kept from the sticky headings, so that the lines above it can be read. */
const HEADROOM = 60;

// The header wraps in a narrow window, and what sticks under it must follow.
new ResizeObserver(() => {
  document.documentElement.style.setProperty('--header-height', `${header.offsetHeight}px`);
}).observe(header);

const topOf = (element) => element.getBoundingClientRect().top;

export const isDisplayed = (element) => element.getClientRects().length > 0;

/** Where the sticky headings above an element end. */
export function stickyBottomAbove(element) {
  const heading = element?.closest('.body')?.previousElementSibling;
  return header.offsetHeight + (heading?.offsetHeight ?? 0);
}

let settling;

/**
 * Scrolls until an element is at `top` in the window. Blocks get their true height only when they come into sight, so
 * this repeats for a few frames.
 */
export function scrollTo(element, top, repeats = 3) {
  cancelAnimationFrame(settling);
  if (Math.abs(topOf(element) - top) >= 1) window.scrollBy(0, topOf(element) - top);
  if (repeats > 0) settling = requestAnimationFrame(() => scrollTo(element, top, repeats - 1));
}

export function isInSight(element) {
  const { top, bottom } = element.getBoundingClientRect();
  return bottom > top && top >= stickyBottomAbove(element) - 1 && bottom <= window.innerHeight;
}

export function bringIntoSight(element) {
  if (!isInSight(element)) scrollTo(element, stickyBottomAbove(element) + HEADROOM);
}

/** The first of the displayed elements that reaches below the header. They must be in the page's order. */
export function firstInSight(elements) {
  return [...elements].find((element) => element.getBoundingClientRect().bottom > header.offsetHeight);
}

/**
 * Records the reading position: the line at the top of the window, then its ancestors, each with its distance from the
 * top.
 */
export function currentPlace() {
  const place = [];
  for (let within = document.querySelector('main'); within && !within.matches('.row, .line'); ) {
    within = firstInSight([...within.children].filter((child) => !child.matches('.heading, .absent')));
    if (within) place.unshift({ element: within, top: topOf(within) });
  }
  return window.scrollY > 0 ? place : [];
}

/**
 * Restores a position from `currentPlace`. If that line is now hidden, the next element that is displayed takes its
 * place.
 */
export function returnTo(place) {
  const isThere = (element) => element.isConnected && isDisplayed(element);
  if (place.length === 0) return window.scrollTo(0, 0);
  if (isThere(place[0].element)) return scrollTo(place[0].element, place[0].top);
  for (const { element } of place) {
    let next = element;
    while (next && !isThere(next)) next = next.nextElementSibling;
    if (!next) continue;
    const highest = stickyBottomAbove(next);
    return scrollTo(next, next === element ? Math.min(topOf(next), highest) : highest);
  }
}

export function keepingPlace(change) {
  const place = currentPlace();
  change();
  returnTo(place);
}

// A browser counts what lies under a sticky heading as in sight.
document.addEventListener('focusin', ({ target }) => {
  if (target.matches('main :focus-visible:not(.heading *)')) bringIntoSight(target);
});
