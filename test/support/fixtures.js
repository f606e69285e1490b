import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

const ROOT = path.resolve(import.meta.dirname, '../../fixtures');

/** Every `fixtures/<language>/<case>/` that holds an old and a new file. */
export const fixtures = readdirSync(ROOT).flatMap((language) =>
  readdirSync(path.join(ROOT, language)).map((name) => {
    const folder = path.join(ROOT, language, name);
    const extension = path.extname(readdirSync(folder).find((file) => file.startsWith('old.')));
    const [old, now] = ['old', 'new'].map((side) => readFileSync(path.join(folder, side + extension), 'utf8'));
    return { language, name, path: `file${extension}`, old, new: now, expected: path.join(folder, 'expected.txt') };
  }),
);

function quoted({ text }) {
  const [first, ...more] = text.split('\n');
  return more.length && first.trim() ? `\`${first}…\`` : `\`${text.replaceAll('\n', '\\n')}\``;
}

/** One line for each edit that is not formatting. */
export const editLines = ({ edits }) =>
  edits
    .filter(({ type }) => type !== 'format')
    .map((edit) => {
      if (edit.type === 'rename') return `rename \`${edit.from}\` → \`${edit.to}\``;
      const spans = edit.type === 'replace' ? [edit.old, edit.new] : [edit.new ?? edit.old];
      return `${edit.type} ${edit.node} ${spans.map(quoted).join(' → ')}`;
    });
