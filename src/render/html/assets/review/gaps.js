import { scrollTo } from '../common/place.js';

/** How many lines one press opens. */
const STEP = 20;

/** The lines that are opened on each side of one that was asked for. */
const CONTEXT = 3;

/** For each gap that has been unpacked, a promise of its rows. */
const unpacked = new WeakMap();

async function unpack(base64) {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate'));
  const template = document.createElement('template');
  template.innerHTML = await new Response(stream).text();
  addButtons(template.content);
  return [...template.content.children];
}

function rowsOf(gap) {
  if (!unpacked.has(gap)) unpacked.set(gap, unpack(gap.dataset.rows));
  return unpacked.get(gap);
}

function button(action, text) {
  return Object.assign(document.createElement('button'), { value: action, textContent: text });
}

/** A gap at the start or the end of a file opens only from the side that has code. */
function addButtonsTo(gap) {
  const isLong = gap.dataset.count > STEP;
  const hasCode = (sibling) => sibling !== null && !sibling.matches('.footnote, p');
  const words =
    gap.querySelector('span')?.textContent ?? `${gap.dataset.count} line${gap.dataset.count > 1 ? 's' : ''}`;
  gap.replaceChildren(button('all', `Show ${words}`));
  if (isLong && hasCode(gap.previousElementSibling)) gap.append(button('first', `↓ Next ${STEP}`));
  if (isLong && hasCode(gap.nextElementSibling)) gap.append(button('last', `↑ Previous ${STEP}`));
}

export function addButtons(within) {
  for (const gap of within.querySelectorAll('.gap')) addButtonsTo(gap);
}

/** The numbers of the first and the last line that some rows have on one side. */
function boundsOf(rows, side) {
  const numbers = rows.flatMap((row) =>
    [...row.querySelectorAll(`.line.${side} > a, .gap[data-${side}]`)].flatMap(({ dataset }) =>
      (dataset.line ?? dataset[side]).split(' '),
    ),
  );
  return numbers.length > 0 ? `${numbers[0]} ${numbers.at(-1)}` : '';
}

function gapOf(rows) {
  if (rows.length === 0) return [];
  const gap = Object.assign(document.createElement('div'), { className: 'gap' });
  Object.assign(gap.dataset, { count: rows.length, old: boundsOf(rows, 'old'), new: boundsOf(rows, 'new') });
  unpacked.set(gap, Promise.resolve(rows));
  return [gap];
}

/** Opens some rows of a gap: `choose` returns their start and end. Returns the elements that replace the gap. */
async function open(gap, choose = (rows) => [0, rows.length]) {
  const rows = await rowsOf(gap);
  if (!gap.isConnected) return [];
  const [start, end] = choose(rows);
  const opened = Object.assign(document.createElement('div'), { className: 'block opened' });
  opened.style.setProperty('--rows', Math.min(end, rows.length) - start);
  for (const row of rows.slice(start, end)) opened.append(row);
  const parts = [...gapOf(rows.slice(0, start)), opened, ...gapOf(rows.slice(end))];
  gap.replaceWith(...parts);
  for (const part of parts) if (part !== opened) addButtonsTo(part);
  opened.dispatchEvent(new Event('opened', { bubbles: true }));
  return parts;
}

export async function openAll(within) {
  while (within.querySelector('.gap')) await Promise.all([...within.querySelectorAll('.gap')].map((gap) => open(gap)));
}

/**
 * Handles a gap's button. The code beside the button keeps its place on the screen, and the focus goes to the same
 * button of the remaining gap.
 */
export async function press(pressed) {
  const gap = pressed.parentElement;
  const goesUp = pressed.value === 'last';
  const { top, bottom } = gap.getBoundingClientRect();
  const below = gap.nextElementSibling;
  const parts = await open(gap, ({ length }) => {
    if (goesUp) return [length - STEP, length];
    return [0, pressed.value === 'all' ? length : STEP];
  });
  if (parts.length === 0) return;
  const rest = parts.find((part) => part.matches('.gap'));
  const successor = rest?.querySelector(`[value=${pressed.value}]`) ?? rest?.firstElementChild ?? parts[0];
  if (!rest) successor.tabIndex = -1;
  successor.focus({ preventScroll: true });
  if (goesUp) scrollTo(below, bottom);
  else scrollTo(parts[0], top);
}

/** The cell of a line of a file, after opening the gaps that hide it. */
export async function findLine(file, side, number) {
  // Old lines that are shown beside moved code belong to the place that it came from, which may be another file.
  const isOwn = (element) => side === 'new' || element.closest('[data-old-path]') === file;
  const cellSelector = `.line.${side} > [data-line="${number}"]`;
  const holds = (gap) => {
    const [first, last] = (gap.dataset[side] || '0 0').split(' ').map(Number);
    return first <= number && number <= last;
  };
  const hasLine = (row) => row.querySelector(cellSelector) || [...row.querySelectorAll('.gap')].some(holds);
  for (;;) {
    const link = [...file.querySelectorAll(cellSelector)].find(isOwn);
    const gap = [...file.querySelectorAll('.gap')].find((each) => holds(each) && isOwn(each));
    if (link || !gap) return link?.parentElement;
    await open(gap, (rows) => {
      const at = rows.findIndex(hasLine);
      return at < 0 || gap.closest('.move') ? [0, rows.length] : [Math.max(0, at - CONTEXT), at + CONTEXT + 1];
    });
  }
}
