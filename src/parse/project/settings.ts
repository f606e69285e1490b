import { messageOf, Trouble } from '../../errors/trouble.ts';
import { SPELLING_RULES, type SpellingRule } from '../../languages/spelling.ts';
import { compileSelector } from '../../syntax/selector.ts';
import { Source } from '../../text/source.ts';
import { compilePattern } from './pattern.ts';
import { flag, listOf, mapOf, objectOf, oneOf, refuse, text, textAs } from './shapes.ts';

const MAX_SELECTOR_CHARACTERS = 500;

/** Regular expressions and conditions within conditions could be made to run for ever. */
const selector = textAs((written) => {
  const bare = written.replace(/"[\s\S]+?"(?!")/g, '');
  const pattern = /:(text|among)\(/.exec(written);
  if (pattern) throw new Trouble(`a project file may not use :${pattern[1]}`);
  if (written.length > MAX_SELECTOR_CHARACTERS || /\([^)]*\(/.test(bare)) throw new Trouble('is too intricate');
  compileSelector(written);
  return written;
});
const selectors = listOf(selector);

const profile = objectOf({
  blocks: selectors,
  statements: selectors,
  declarations: selectors,
  keys: selectors,
  lists: selectors,
  separators: selectors,
  names: selectors,
  literals: selectors,
  comments: selectors,
  commentStyles: listOf(objectOf({ open: text, close: text, margin: text }, 'open')),
  strings: selectors,
  prose: selectors,
  verbatim: selectors,
  quoting: objectOf({ interchangeable: flag }),
  optional: selectors,
  parentheses: selectors,
  spelling: mapOf(selector, oneOf(Object.keys(SPELLING_RULES) as SpellingRule[])),
  labels: mapOf(selector, text),
});

const grammarFile = textAs((file) => {
  if (/\.g4$/i.test(file)) return file;
  throw new Trouble('must be a .g4 file; a .wasm grammar is code, which only --grammar may load');
});

const entry = objectOf(
  {
    files: listOf(textAs(compilePattern)),
    language: text,
    grammar: listOf(grammarFile),
    start: text,
    name: text,
    profile,
  },
  'files',
);

export type ProjectEntry = ReturnType<typeof entry>;

const settings = objectOf({ languages: listOf(checkedEntry) }, 'languages');

/** Reads the text of a project file. It comes with a cloned repository, so nothing in it is trusted. */
export function parseSettings(json: string): ProjectEntry[] {
  return settings(parseJson(json), '').languages;
}

function checkedEntry(value: unknown, where: string): ProjectEntry {
  const checked = entry(value, where);
  const { language, grammar, start, name } = checked;
  if (!language === !grammar?.length) refuse(where, "needs either 'language' or 'grammar'");
  if (language && (start || name)) refuse(where, "may have 'start' and 'name' only with 'grammar'");
  return checked;
}

function parseJson(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch (error) {
    const [, cause, offset] = /^(.*) in JSON at position (\d+)/.exec(messageOf(error)) ?? [];
    if (!cause) throw new Trouble(`is not JSON: ${messageOf(error)}`);
    throw new Trouble(`line ${new Source('', json).lineAt(Number(offset))} is not JSON: ${cause}`);
  }
}
