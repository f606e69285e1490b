import { append } from '../../../text/sequence.ts';
import { type Paint, painter, type Style, Styles } from '../../terminal/palette.ts';
import { printable } from '../../terminal/runs.ts';
import { counted } from '../../wording.ts';
import { type FileReview, type Item, isConflict, isFoldedRepeat, type Review } from '../review.ts';
import { sentenceOf } from '../sentences.ts';
import { fileFacts, fileVerdict, groupFiles } from '../verdict.ts';
import { fileHeading, overallVerdict, paragraphs, quietFileLines } from './outline.ts';

/** A list of up to this many edits is its own summary. */
const LONGEST_WITHOUT_TALLY = 8;

/** From this many, moves between the same two files that hold nothing to read share a row. */
const FEWEST_FOLDED_MOVES = 4;

/** Deeper nesting is not indented further. */
const DEEPEST_INDENT = 8;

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
  const quiet = quietFileLines(review, review.options.showFormatting ? [] : reformatted, paint);
  return paragraphs([[...overallVerdict(review, paint), ...files, ...quiet]]);
}

function fileLines(review: Review, file: FileReview, paint: Paint): string[] {
  const conflicts = file.items.filter(isConflict);
  const others = file.items.filter((item) => !item.outer && !isConflict(item));
  const folded = review.options.fold === false ? [] : foldableMoves(others);
  const isFolded = new Set(folded.flat());
  const lines: string[] = [];
  const pending = [...conflicts, ...others.filter((item) => !isFolded.has(item))]
    .reverse()
    .map((item) => ({ item, depth: 1 }));
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { item, depth } = next;
    if (isListed(item)) lines.push('  '.repeat(Math.min(depth, DEEPEST_INDENT)) + editLine(review, item, paint));
    const inner = item.inner.filter((each) => !isConflict(each)).reverse();
    for (const each of inner) pending.push({ item: each, depth: item.isShown ? depth + 1 : depth });
  }
  for (const moves of folded) {
    const from = moves[0].report.type === 'move' && moves[0].report.old.path;
    const where = from === file.compared.report.oldPath ? 'within the file' : `from ${printable(from || '')}`;
    lines.push(`  ${paint(Styles.moved, 'Moved')} ${counted(moves.length, 'phrase')} ${where} with no other edit`);
  }
  const isBrief = lines.length > 0 && lines.length <= LONGEST_WITHOUT_TALLY && folded.length === 0;
  const verdict =
    isBrief && file.departures.length === 0 ? fileFacts(review, file).join(', ') : fileVerdict(review, file);
  return [fileHeading(file, verdict, paint), ...lines];
}

/** Moves from another file, and harmless ones, with nothing listed inside them, by where they come from. */
function foldableMoves(items: readonly Item[]): Item[][] {
  const bySource = new Map<string, Item[]>();
  for (const item of items) {
    const { report, file } = item;
    if (report.type !== 'move' || !item.isShown || item.inner.some((inner) => inner.isShown || inner.inner.length > 0))
      continue;
    if (report.old.path === file.compared.report.oldPath && report.effect.verdict !== 'harmless') continue;
    append(bySource, report.old.path, item);
  }
  return [...bySource.values()].filter((moves) => moves.length >= FEWEST_FOLDED_MOVES);
}

function editLine({ comparison }: Review, item: Item, paint: Paint): string {
  const sentence = printable(sentenceOf(comparison, item));
  if (isConflict(item)) return paint(Styles.warning, sentence);
  const verbEnd = sentence.indexOf(' ');
  return paint(VERB_STYLES[item.edit.type], sentence.slice(0, verbEnd)) + sentence.slice(verbEnd);
}
