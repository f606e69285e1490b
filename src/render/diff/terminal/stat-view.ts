import { grouped } from '../../../text/wording.ts';
import { painter, Styles } from '../../terminal/palette.ts';
import { printable } from '../../terminal/runs.ts';
import { type Column, renderTable } from '../../terminal/table.ts';
import { type FileReview, type Item, isConflict, isHarmless, type Review } from '../review.ts';
import { fileFacts, fileTitle, groupFiles, shownOfType, TALLIED_TYPES, TALLY_WORDS } from '../verdict.ts';
import { overallVerdict, paragraphs, quietFileLines } from './outline.ts';

/** `--format stat`: edits counted by file. A column that would be empty is left out. */
export async function renderStat(review: Review): Promise<string> {
  const paint = painter(review.options.color === true);
  const { changed, reformatted } = groupFiles(review);
  const types = TALLIED_TYPES.filter((type) => shownOfType(review.items, type).length > 0);
  const counts = (items: readonly Item[]) =>
    types.map((type) => shownOfType(items, type).length).map((count) => (count ? grouped(count) : ''));
  const rows = changed.map((file) => [
    printable(fileTitle(file)),
    ...counts(file.items),
    printable(notes(review, file)),
  ]);
  if (rows.length > 1) rows.push(['total', ...counts(review.items), ''].map((cell) => paint(Styles.strong, cell)));
  const columns: Column[] = [
    { title: paint(Styles.faint, 'file') },
    ...types.map((type): Column => ({ title: paint(Styles.faint, TALLY_WORDS[type]), align: 'right' })),
    { title: '' },
  ];
  return paragraphs([
    overallVerdict(review, []),
    rows.length > 0 ? [(await renderTable(columns, rows)).trimEnd()] : [],
    quietFileLines(review, reformatted),
  ]);
}

function notes(review: Review, file: FileReview): string {
  const counts: [number, string][] = [
    [file.items.filter(isConflict).length, 'in conflict'],
    [file.items.filter(isHarmless).length, 'harmless'],
    [file.departures.filter((item) => item.isShown).length, 'moved out'],
    [file.renamedPlaces, file.renamedPlaces === 1 ? 'place renamed' : 'places renamed'],
  ];
  const counted = counts.filter(([count]) => count > 0).map(([count, words]) => `${grouped(count)} ${words}`);
  return fileFacts(review, file, counted);
}
