import { describe, expect, test } from 'vitest';
import { builtInProfiles } from '../../src/languages/catalogue.ts';
import { ParseFailure } from '../../src/parse/front-end.ts';
import { readGrammar } from '../../src/parse/peg/notation.ts';
import { Peg } from '../../src/parse/peg/peg.ts';
import { Terminals } from '../../src/parse/peg/terminals.ts';
import { kinds } from '../../src/syntax/kinds.ts';
import { Source } from '../../src/text/source.ts';
import { parse } from '../support/trees.js';
import { pegExpressions } from '../support/vocabulary.js';

const WORDS = String.raw`
name = /[a-z]+/
_extra = comment | line_continuation
comment = /#.*/
line_continuation = /\\/`;

const rawTree = (rules, text) =>
  new Peg(`file = _item ... END\n${rules}${WORDS}`, 'file').parse(new Source('a', text), 1);

/** As `kind(child field=child)`, with a leaf as its text. */
function outline(raw, node) {
  const field = raw.fieldName(node) && `${raw.fieldName(node)}=`;
  if (raw.isLeaf(node)) return field + raw.text(node);
  const children = raw.children(node).map((child) => outline(raw, child));
  return `${field}${raw.kindName(node)}(${children.join(' ')})`;
}

function outlineOf(rules, text) {
  const raw = rawTree(rules, text);
  return raw
    .children(0)
    .map((node) => outline(raw, node))
    .join(' ');
}

test.each([
  ['a rule makes a node, unless it starts with an underscore', '_item = pair\npair = name name', 'a b', 'pair(a b)'],
  ['an arrow wraps what its rule has matched', "_item = name ('+' name -> sum)*", 'a+b+c', 'sum(sum(a + b) + c)'],
  ['a field names the outermost nodes', '_item = left:pair\npair = name name', 'a b', 'left=pair(a b)'],
  ['a list has separators', "_item = name % [, ;] '.' -> list", 'a, b; c.', 'list(a , b ; c .)'],
  ['a keyword is a whole word', "_item = 'if' name -> test | name", 'iffy if a', 'iffy test(if a)'],
  ['the longest literal wins', '_item = [< <=]', '<= <', '<= <'],
  ['any case', "%any-case\n_item = 'if' name -> test", 'IF A', 'test(IF A)'],
  ['a tilde allows no gap', "_item = name (~'!' -> sure)? | '!'", 'a! b !', 'sure(a !) b !'],
  ['a caret allows no line break', '_item = name (^name)* -> line', 'a b # c\nd', 'line(a b) # c line(d)'],
  ['a continued line goes on', '_item = name (^name)* -> line', 'a \\\nb', 'line(a \\ b)'],
  ['a look ahead takes nothing', "_item = name &'.' -> last | !'.' name | '.'", 'a b.', 'a last(b) .'],
  ['a pattern may use another', '_item = /{name}\\d/ -> code', 'a1', 'code(a1)'],
  ['a rule may ask about the file', '_item = ?/^z$/ name -> late | name', 'a\nz', 'late(a) late(z)'],
  [
    'a mode ends with its expression',
    "_item = '(' <in>_item ')' | ?<in> name -> inner | name",
    '(a) b',
    '( inner(a) ) b',
  ],
  ['a later rule replaces an earlier one', '_item = name\n_item = name -> word', 'a', 'word(a)'],
])('%s', (_, rules, text, expected) => {
  expect(outlineOf(rules, text)).toBe(expected);
});

test('a fault in the notation is named', () => {
  expect(() => readGrammar("a = ('b'\nc = 'd'")).toThrow("expected ')' at: c = 'd'");
});

test('the text that a pattern matches makes no new kind, unless it is a short mark', () => {
  rawTree('_item = /\\S+/', 'first');
  const before = kinds.names.length;
  rawTree('_item = /\\S+/', 'second +-*/%');
  expect(kinds.names.length).toBe(before);
});

describe('syntax errors', () => {
  const RULES = "_item = block | name ';' -> statement\nblock = '{' _item ... '}'\n_kept_in_errors = block";

  test('cost one statement, and the message names the token at fault', () => {
    expect(outlineOf(RULES, '{ a 1; b; }')).toBe('block({ ERROR(a 1 ;) statement(b ;) })');
    expect(rawTree(RULES, '{ a 1; b; }').faults).toEqual([{ offset: 4, message: "unexpected '1'" }]);
  });

  test('leave a block its structure', () => {
    expect(outlineOf(RULES, '1 {\na;\n}\nb;')).toBe('ERROR(1 block({ statement(a ;) })) statement(b ;)');
  });

  test('on lines that follow one another have one message', () => {
    expect(rawTree(RULES, '1\n2\na;\n3').faults.map(({ offset }) => offset)).toEqual([0, 7]);
  });

  test('at the end of a file that was cut short are found at once, however deep', async () => {
    const [file] = (await parse('Jenkinsfile', 'stage {\n'.repeat(60))).files;
    expect(file.faults).toEqual([{ offset: 479, message: 'unexpected end of file' }]);
  });

  test('nesting beyond the stack is a failure of the parse', () => {
    expect(() => rawTree(RULES, '{'.repeat(100_000))).toThrow(ParseFailure);
  });
});

// Rules are compiled when they are first tried, so a mistake in a rare one would show only in a user's file.
test.each(builtInProfiles.filter(({ parser }) => parser.type === 'peg'))(
  'every rule that $name names exists, and every pattern compiles',
  (profile) => {
    const { rules, expressions } = pegExpressions(profile);
    const named = expressions.filter(({ type }) => type === 'reference').map(({ name }) => name);
    expect(named.filter((name) => !rules.has(name) && !['END', 'LINE_END'].includes(name))).toEqual([]);
    const terminals = new Terminals({ rules, ignoresCase: false });
    for (const { source } of expressions.filter((each) => each.source)) terminals.regExp(source, '');
  },
);
