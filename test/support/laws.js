import { expect } from 'vitest';
import { compareFiles } from '../../src/compare/compare.ts';

const sitesOf = (edit, side) => (edit.sites ?? [edit]).flatMap((site) => site[side] ?? []);

/** What no edit covers of a span, without white space. */
function unexplained(span, side, edits) {
  const covered = new Uint8Array(span.text.length);
  for (const edit of edits.filter(({ type }) => type !== 'copy' || side === 'new')) {
    for (const { path, start, end } of sitesOf(edit, side)) {
      if (path === span.path && start >= span.start && end <= span.end)
        covered.fill(1, start - span.start, end - span.start);
    }
  }
  return span.text.replace(/./gs, (unit, at) => (covered[at] || /[ \t-\r]/.test(unit) ? '' : unit));
}

/** The first law: outside the edits both sides are the same text, in each file, move and copy. */
export function expectNothingHidden({ report, files }) {
  const whole = (file) => (file ? file.source.span(0, file.source.text.length) : { text: '' });
  const expectSame = (old, now, edits) => expect(unexplained(now, 'new', edits)).toBe(unexplained(old, 'old', edits));
  for (const { oldFile, newFile } of files) expectSame(whole(oldFile), whole(newFile), report.edits);
  for (const edit of report.edits) {
    if (edit.type === 'copy') expectSame(edit.old, edit.new, edit.edits);
    if (edit.type === 'move')
      expectSame(
        edit.old,
        edit.new,
        report.edits.filter((other) => other !== edit),
      );
  }
}

/** Compares two folders given as `{path: text}`, and holds the result to the first law. */
export async function compareLawfully(old, now, options) {
  const version = (files, path) => (path in files ? { path, content: files[path] } : null);
  const changes = Object.keys({ ...old, ...now }).map((path) => ({ old: version(old, path), new: version(now, path) }));
  const comparison = await compareFiles(changes, options);
  expectNothingHidden(comparison);
  return comparison.report;
}

/** A line for each edit but the `format` ones, such as `replace 1 => 2`. */
export function editLines({ edits }) {
  const oneLine = ({ text }) => text.replace(/\s+/g, ' ').trim();
  return edits
    .filter(({ type }) => type !== 'format')
    .map((edit) => {
      if (edit.type === 'rename') return `rename ${edit.from} => ${edit.to} in ${edit.sites.length}`;
      if (edit.type === 'replace') return `replace ${oneLine(edit.old)} => ${oneLine(edit.new)}`;
      return `${edit.type} ${oneLine(edit.new ?? edit.old)}`;
    });
}

export const editsBetween = async (path, old, now) =>
  editLines(await compareLawfully({ [path]: old }, { [path]: now }));

export const verdictsBetween = async (path, old, now) =>
  (await compareLawfully({ [path]: old }, { [path]: now })).edits.flatMap(({ effect }) => effect?.verdict ?? []);
