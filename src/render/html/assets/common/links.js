import { currentPlace, returnTo } from './place.js';

/**
 * Handles the links within the page: `goTo(hash)` shows a target, which may first have to be unfolded. Back is handled
 * too, and returns to the same line. A browser would restore a height in pixels, which is another line once folds have
 * opened.
 */
export function followLinks(goTo) {
  const places = new Map();
  let entry;
  const enter = () => {
    entry = `${Date.now()} ${places.size}`;
    history.replaceState(entry, '');
    history.scrollRestoration = 'manual';
  };
  const leave = () => places.set(entry, currentPlace());

  document.addEventListener('click', (event) => {
    const link = event.target.closest('a[href^="#"]');
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    if (link.hash !== location.hash) {
      leave();
      history.pushState(null, '', link.hash);
      enter();
    }
    goTo(link.hash);
  });
  window.addEventListener('popstate', async ({ state }) => {
    leave();
    const place = places.get(state);
    if (place) entry = state;
    else enter();
    await goTo(location.hash, { scrolls: !place });
    if (place) returnTo(place);
  });
  // A reload should keep the reader's place as on any page.
  window.addEventListener('beforeunload', () => {
    history.scrollRestoration = 'auto';
  });
  enter();
  goTo(location.hash);
}

/** Marks the element that the address names, and no other. */
export function markTarget(element) {
  document.querySelector('.target')?.classList.remove('target');
  element?.classList.add('target');
}

/** Calls the action for a key, unless the key is part of a shortcut or is typed into a field. */
export function onKeys(actions) {
  document.addEventListener('keydown', (event) => {
    const { key, ctrlKey, metaKey, altKey, target } = event;
    if (!Object.hasOwn(actions, key) || ctrlKey || metaKey || altKey || target.matches('[type=search], select')) return;
    if (actions[key](event) !== false) event.preventDefault();
  });
}
