import { compareLawfully } from '../support/laws.js';

/** A file's text from a template that starts on the next line, and is indented as the test is. */
export const code = ([text]) => `${text.replaceAll(text.match(/^\n */)[0], '\n').slice(1)}\n`;

const SHOWN_LENGTH = 48;

function brief({ text }) {
  const line = text.replace(/\s+/g, ' ').trim();
  return line.length > SHOWN_LENGTH ? `${line.slice(0, SHOWN_LENGTH - 1)}…` : line;
}

/** `old` and `new` are the texts of the file at `path`, or without a path, folders. */
export const reportOn = ({ path, old, new: now }) =>
  compareLawfully(path ? { [path]: old } : old, path ? { [path]: now } : now, { mappings: true });

/** A short line for each edit but the `format` ones, and then for each duplicate. */
export function linesOf({ edits, duplicates = [] }) {
  const editLines = edits
    .filter(({ type }) => type !== 'format')
    .map((edit) => {
      if (edit.type === 'rename') return `rename ${edit.from} => ${edit.to}`;
      if (edit.type === 'replace') return `replace ${brief(edit.old)} => ${brief(edit.new)}`;
      return `${edit.type} ${brief(edit.new ?? edit.old)}`;
    });
  return [
    ...editLines,
    ...duplicates.map((each) => `${each.type} ${brief(each.type === 'merge' ? each.old : each.new)}`),
  ];
}

export const editsOf = async (path, old, now) => linesOf(await reportOn({ path, old, new: now }));
