import type { ComparedSection } from '../../compare/sections/section.ts';
import { renderDiff } from '../diff/render-diff.ts';
import { painter, Styles } from '../terminal/palette.ts';
import { printable } from '../terminal/runs.ts';
import type { Chunk } from '../terminal/screen.ts';
import type { SectionHeading } from './heading.ts';
import type { SectionViewOptions } from './options.ts';
import { type SectionRenderer, viewOf } from './renderer.ts';

/** As in git, values start in one column and a message is indented. */
const FIELD_WIDTH = 'Author: '.length;
const BODY_INDENT = '    ';

/** The formats for a terminal, and `patch`. Sections follow each other as commits do in `git log -p`. */
export function terminalRenderer(options: SectionViewOptions): SectionRenderer {
  const paint = painter(options.color === true);
  let needsGap = false;
  return {
    async render(section) {
      const { subject, inputs } = section;
      if (subject?.type === 'text') {
        needsGap = false;
        return [subject.bytes];
      }
      const heading = subject && subject.type !== 'patch' && (await import('./heading.ts')).sectionHeadingOf(subject);
      const top = heading ? headingText(heading, options) : '';
      const notes = (inputs.notes ?? []).map((note) => `${paint(Styles.heading, printable(note))}\n`).join('');
      const parts = [notes, inputs.listing ?? '', ...(await changeOf(section, options))].filter(
        ({ length }) => length > 0,
      );
      if (!top && parts.length === 0) return [];
      const isCompact = options.oneline || options.colorOnly || (options.format === 'patch' && !top);
      const gap = needsGap && !isCompact ? '\n' : '';
      needsGap = true;
      const body = parts.flatMap((part, nth) => (nth > 0 || (top && !options.oneline) ? ['\n', part] : [part]));
      return [gap + top, ...body];
    },
  };
}

function headingText(
  { title, fields, body, summary }: SectionHeading,
  { color = false, oneline }: SectionViewOptions,
): string {
  const paint = painter(color);
  if (oneline) return `${printable(summary).replace(/^\S+/, (id) => paint(Styles.commit, id))}\n`;
  const lines = [
    paint(Styles.commit, printable(title)),
    ...fields.map(([name, value]) => name.padEnd(FIELD_WIDTH) + printable(value)),
    ...(body.length > 0 ? ['', ...body.map((line) => BODY_INDENT + printable(line))] : []),
  ];
  return `${lines.join('\n')}\n`;
}

async function changeOf(section: ComparedSection, options: SectionViewOptions): Promise<Chunk[]> {
  const { subject, comparison } = section;
  if (subject?.type === 'patch') {
    const { renderMarkedPatches } = await import('../diff/patch/marked-patch.ts');
    const { color = false, marksTokens = color } = options;
    // With no report, no token is marked.
    return [
      renderMarkedPatches(
        subject.patches,
        marksTokens ? comparison.report : { ...comparison.report, edits: [] },
        color,
      ),
    ];
  }
  if (options.showsFiles === false) return [];
  const view = viewOf(section, options);
  const table = options.withStat ? [await renderDiff(comparison, { ...view, format: 'stat' })] : [];
  return [...table, await renderDiff(comparison, view)];
}
