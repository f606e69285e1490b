import { groupBy } from '../../../collections/arrays.ts';
import { type Paint, painter, type Style, Styles } from '../../terminal/palette.ts';
import { printable } from '../../terminal/runs.ts';
import { staysInFile } from '../phrases.ts';
import {
  type FileReview,
  type Item,
  isConflict,
  isFoldedFile,
  isFoldedRepeat,
  isHarmless,
  isRelocation,
  placeOf,
  type Relocation,
  type Review,
} from '../review.ts';
import { isFoldedRunEdit, runNote } from '../run-edits.ts';
import { duplicateSentences, plainMovesSentence, runSentence, sentenceOf } from '../sentences.ts';
import { fileFacts, groupFiles, tally } from '../verdict.ts';
import { fileHeading, overallVerdict, paragraphs, quietFileLines } from './outline.ts';

/** A list of up to this many edits is its own summary. */
const MAX_LENGTH_WITHOUT_TALLY = 8;

/** From this many, moves between the same two files that hold nothing to read share a row. */
const MIN_FOLDED_MOVES = 4;

/** From this many, like lines that came or went together share a row. */
const MIN_FOLDED_RUN_LENGTH = 6;

/** Deeper nesting is not indented further. */
const MAX_INDENT_DEPTH = 8;

const VERB_STYLES: Record<Item['edit']['type'], Style> = {
  replace: Styles.heading,
  insert: Styles.added,
  delete: Styles.removed,
  move: Styles.moved,
  copy: Styles.moved,
  rename: Styles.faint,
  format: Styles.faint,
};

const isListed = (item: Item): boolean => item.isShown && !isFoldedRepeat(item);

/** `--format edits`: a sentence for each edit. */
export function renderEdits(review: Review): string {
  const paint = painter(review.options.color === true);
  const { changed, reformatted } = groupFiles(review);
  const detailed = review.options.showFormatting ? [...changed, ...reformatted] : changed;
  const files = detailed.flatMap((file) => fileLines(review, file, paint));
  const quiet = quietFileLines(review, review.options.showFormatting ? [] : reformatted);
  return paragraphs([[...overallVerdict(review, tally(review, review.items)), ...files, ...quiet]]);
}

function fileLines(review: Review, file: FileReview, paint: Paint): string[] {
  if (isFoldedFile(review, file)) return [fileHeading(review, file)];
  const folds = review.options.fold !== false;
  const outermost = file.items.filter((item) => !item.outer && !isConflict(item));
  const plainMoves = folds ? plainMovesBySource(outermost) : [];
  const isFolded = new Set<Item>(plainMoves.flat());
  const lines: string[] = [];
  const pending: { run: Item[]; depth: number }[] = [];
  const visit = (items: readonly Item[], depth: number) => {
    for (const run of (folds ? runsOf(items) : items.map((item) => [item])).reverse()) pending.push({ run, depth });
  };
  visit(file.items.filter(isConflict).concat(outermost.filter((item) => !isFolded.has(item))), 1);
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { run, depth } = next;
    const [item] = run;
    if (isListed(item) && !isFoldedRunEdit(item, review.options)) {
      const sentence = run.length > 1 ? runSentence(run) : sentenceOf(review.comparison, item);
      lines.push(editLine(item, sentence, depth, paint));
    }
    visit(
      item.inner.filter((inner) => !isConflict(inner)),
      item.isShown ? depth + 1 : depth,
    );
  }
  for (const moves of plainMoves) lines.push(editLine(moves[0], plainMovesSentence(moves), 1, paint));
  const runEdits = file.items.filter((item) => isFoldedRunEdit(item, review.options));
  if (runEdits.length) lines.push(editLine(runEdits[0], `Changed ${runNote(runEdits)}`, 1, paint));

  const listsAll = lines.length === file.items.filter((item) => item.isShown).length && file.departures.length === 0;
  const isBrief = listsAll && lines.length > 0 && lines.length <= MAX_LENGTH_WITHOUT_TALLY;
  const duplicates = duplicateSentences(review, file).map((sentence) => `  ${printable(sentence)}`);
  return [fileHeading(review, file, isBrief ? fileFacts(review, file) : undefined)].concat(lines, duplicates);
}

/** Moves from another file, and harmless ones, with nothing listed inside them. */
function plainMovesBySource(items: readonly Item[]): Relocation[][] {
  const plain = items.filter(isRelocation).filter((item) => {
    const isEmpty = item.inner.every((inner) => !inner.isShown && inner.inner.length === 0);
    const { edit } = item;
    return item.isShown && isEmpty && edit.type === 'move' && (!staysInFile(item) || isHarmless(item));
  });
  const bySource = groupBy(plain, (item) => item.report.old.path);
  return [...bySource.values()].filter((moves) => moves.length >= MIN_FOLDED_MOVES);
}

/** The items in order, each alone but for long runs of like lines that came or went together. */
function runsOf(items: readonly Item[]): Item[][] {
  const runs: Item[][] = [];
  for (const item of items.filter((each) => each.isShown || each.inner.length > 0)) {
    const run = runs[runs.length - 1];
    if (run && continues(run[run.length - 1], item)) run.push(item);
    else runs.push([item]);
  }
  return runs.flatMap((run) => (run.length >= MIN_FOLDED_RUN_LENGTH ? [run] : run.map((item) => [item])));
}

function continues(previous: Item, next: Item): boolean {
  const { type, node } = next.report;
  if ((type !== 'insert' && type !== 'delete') || previous.repeats || next.repeats) return false;
  const [above, below] = [placeOf(previous.report), placeOf(next.report)];
  const areLines = above.line === above.endLine && below.line === below.endLine;
  const gap = below.line - above.line;
  return previous.report.type === type && previous.report.node === node && areLines && (gap === 1 || gap === 2);
}

function editLine(item: Item, sentence: string, depth: number, paint: Paint): string {
  const text = printable(sentence);
  const verbEnd = isConflict(item) ? text.length : text.indexOf(' ');
  const style = isConflict(item) ? Styles.warning : VERB_STYLES[item.edit.type];
  return '  '.repeat(Math.min(depth, MAX_INDENT_DEPTH)) + paint(style, text.slice(0, verbEnd)) + text.slice(verbEnd);
}
