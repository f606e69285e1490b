import { compareFiles } from '../../compare/compare.ts';
import type { Comparison, FileVersion } from '../../compare/comparison.ts';
import { describeEdits } from '../../compare/describe.ts';
import type { EditReport } from '../../compare/report.ts';
import type { Span } from '../../text/source.ts';
import { type Extent, without } from '../excerpts/extents.ts';
import { omissionsIn } from '../excerpts/omissions.ts';
import { rangeSpan } from '../line-ranges.ts';
import type { Steps } from '../steps/steps.ts';
import { hasLine, type LinesAt } from './lines-at.ts';

/** An excerpt can show that a move is in conflict, but to prove one harmless takes the whole file. */
export const UNPROVED = { verdict: 'unknown', reason: 'only these lines were compared' } as const;

/** Two versions of the lines, compared. */
export interface ComparedLines {
  /** Its files are excerpts, with true line numbers but other offsets. It may also have edits around the lines. */
  readonly comparison: Comparison;
  /** The edits in the lines, with the offsets of the whole files. */
  readonly edits: EditReport[];
}

/**
 * Compares versions of some lines without the rest of their files, so that a commit costs what the lines cost. All other
 * lines are left empty, which keeps the numbers of the lines as they are.
 */
export class LineComparer {
  /** A method in JavaScript does not parse without its class. After one such failure, all versions get theirs. */
  #needsSurroundings = false;

  constructor(private readonly steps: Steps) {}

  async compare(old: LinesAt | undefined, now: LinesAt): Promise<ComparedLines> {
    const { parsers, language: named } = this.steps.inputs.files.settings;
    const language = await parsers.languageOf(now.source, named);
    const versionOf = async (lines: LinesAt): Promise<FileVersion> => {
      const content = withLinesEmptied(lines.source.text, await this.#leftOut(lines, language));
      return { path: lines.path, content, language, generated: false };
    };
    const change = { old: old ? await versionOf(old) : null, new: await versionOf(now) };
    const comparison = await compareFiles([change], parsers.options);
    const [{ oldFile, newFile }] = comparison.files;
    if (!this.#needsSurroundings && (oldFile?.faults.length || newFile?.faults.length)) {
      this.#needsSurroundings = true;
      return this.compare(old, now);
    }

    for (const edit of comparison.edits) {
      if (edit.type === 'move' && edit.effect?.verdict === 'harmless') Object.assign(edit.effect, UNPROVED);
    }
    const described = comparison.report.edits;
    const own = comparison.edits.filter((_, nth) => isInside(described[nth], old, now));
    return { comparison, edits: describeEdits(comparison.matching, own).map((edit) => inWholeFiles(edit, old, now)) };
  }

  async #leftOut({ source, ranges }: LinesAt, language: string): Promise<Extent[]> {
    const spans = ranges.map((range) => rangeSpan(source, range));
    const gaps = without({ start: 0, end: source.text.length }, spans);
    const profile = await this.steps.inputs.files.settings.parsers.profileOf(source, language);
    // A script in HTML is known to be JavaScript only by the tags around it.
    if (!this.#needsSurroundings && !profile.isParsedWhole && !profile.enclosures) return gaps;
    return omissionsIn(source, gaps, profile);
  }
}

/** The text with the lines in the extents left empty. Those at its end are dropped, since no line's number needs them. */
function withLinesEmptied(text: string, extents: readonly Extent[]): string {
  let [excerpt, reached] = ['', 0];
  for (const { start, end } of extents) {
    excerpt += text.slice(reached, start) + (end < text.length ? text.slice(start, end).replace(/[^\n]+/g, '') : '');
    reached = end;
  }
  return excerpt + text.slice(reached);
}

function isInside(edit: EditReport, old: LinesAt | undefined, now: LinesAt): boolean {
  const meets = (lines?: LinesAt, span?: Span) =>
    lines &&
    span &&
    (hasLine(lines, span.line) || lines.ranges.some(({ first }) => span.line < first && first <= span.endLine));
  const sites: { old?: Span; new?: Span }[] = edit.type === 'rename' ? edit.sites : [edit];
  return sites.some((site) => meets(now, site.new) || (edit.type !== 'copy' && meets(old, site.old)));
}

/** Turns the offsets in the excerpts into those in the files, by way of lines and columns, which are the same in both. */
function inWholeFiles(edit: EditReport, old: LinesAt | undefined, now: LinesAt): EditReport {
  const placed = ({ source }: LinesAt, { line, column, endLine, endColumn }: Span) =>
    source.span(source.lineStarts[line - 1] + column - 1, source.lineStarts[endLine - 1] + endColumn - 1);
  const withSpans = <Sides extends { old?: Span; new?: Span }>(sides: Sides): Sides => ({
    ...sides,
    ...(sides.old && { old: placed(old as LinesAt, sides.old) }),
    ...(sides.new && { new: placed(now, sides.new) }),
  });
  if (edit.type === 'rename') return { ...edit, sites: edit.sites.map(withSpans) };
  if (edit.type !== 'copy') return withSpans(edit);
  return { ...withSpans(edit), edits: edit.edits.map((inner) => inWholeFiles(inner, old, now)) };
}
