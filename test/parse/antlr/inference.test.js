import { describe, expect, test } from 'vitest';
import { labelOf } from '../../../src/languages/labels.ts';
import { meanTheSame, parserFor, TABLES, textsWith } from '../../support/grammars.js';

const LEXER = String.raw`
NAME : [a-z]+ ;
INT : [0-9]+ ;
STRING : '"' ~'"'* '"' ;
WS : [ \t\n]+ -> skip ;
`;
const withRules = (rules, lexer = LEXER) => parserFor({ 'G.g4': `grammar G;\n${rules}\n${lexer}` });

describe('statements', () => {
  const assign = "assign : NAME '=' INT ;";
  test.each([
    ['a loop', `body : assign* ; ${assign}`, 'a=1 b=2'],
    ['terminators', `body : (assign ';')+ ; ${assign}`, 'a=1; b=2;'],
    ['separators', `body : assign (';' assign)* ; ${assign}`, 'a=1; b=2'],
    ['a last one with no terminator', `body : (assign ';')* assign ; ${assign}`, 'a=1; b=2'],
    ['a rule for the separator', `body : assign (stop assign)* ; stop : ';'+ ; ${assign}`, 'a=1; b=2'],
    ['right recursion', `body : assign body | ; ${assign}`, 'a=1 b=2'],
    ['left recursion', `body : body ';' assign | assign ; ${assign}`, 'a=1; b=2'],
    ['a loop with no rule inside', "body : (NAME '=' INT)* ;", 'a=1 b=2'],
  ])('are found in %s', async (_, rules, text) => {
    const tree = await withRules(`start : 'DO' INT body 'END' EOF ; ${rules}`)(`DO 0 ${text} END`);
    expect(tree.files[0].faults).toEqual([]);
    expect(textsWith(tree, 'Statement').filter((each) => /^\w=\d$/.test(each))).toEqual(['a=1', 'b=2']);
  });

  test('may be a keyword alone', async () => {
    const tree = await withRules("start : step* EOF ; step : 'STOP' | 'GO' INT ;")('GO 1 STOP');
    expect(textsWith(tree, 'Statement')).toEqual(['GO 1', 'STOP']);
  });

  test('are not found among operands or suffixes', async () => {
    const parse = withRules("start : line* EOF ; line : term ('+' term)* ';' ; term : NAME ('[' INT ']')* ;");
    expect(textsWith(await parse('a[1][2] + b + c;'), 'Statement')).toEqual(['a[1][2] + b + c;']);
  });

  test('that start with a keyword and a name are declarations, labelled by their rule', async () => {
    const tree = await parserFor({ 'Tables.g4': TABLES })('TABLE t BEGIN ITEM id U 4; END');
    expect(textsWith(tree, 'Declaration')).toEqual(['TABLE t BEGIN ITEM id U 4; END', 'ITEM id U 4;']);
    expect(textsWith(tree, 'Key')).toEqual(['t', 'id']);
    expect(labelOf(tree, 1)).toBe('table');
  });
});

describe('lists', () => {
  const parse = withRules("start : NAME '(' NAME '=' INT (',' NAME '=' INT)* ')' EOF ;");

  test('hold the member before the loop, and know members by their keys', async () => {
    const tree = await parse('f(a=1, b=2)');
    expect(textsWith(tree, 'List')).toEqual(['a=1, b=2']);
    expect(textsWith(tree, 'Key')).toEqual(['a', 'b']);
  });

  test('may have one member', async () => {
    expect(textsWith(await parse('f(a=1)'), 'List')).toEqual(['a=1']);
  });
});

test('operators nest by precedence, and rules that matched one thing get no node', async () => {
  const parse = withRules("start : e EOF ; e : e '*' e | e '+' e | atom ; atom : INT | NAME | STRING ;");
  const tree = await parse('1 + x * "s"');
  expect(tree.children(1).map((node) => tree.text(node))).toEqual(['1', '+', 'x * "s"']);
  expect(tree.size).toBe(8);
  expect(['Literal', 'Name', 'String'].map((role) => textsWith(tree, role))).toEqual([['1'], ['x'], ['"s"']]);
});

test('skipped and hidden text is kept as comments, with their marks', async () => {
  const lexer = String.raw`${LEXER} A : '(*' .*? '*)' -> skip ; B : '--' ~'\n'* -> channel(HIDDEN) ;`;
  const tree = await withRules('start : NAME* EOF ;', lexer)('a (*one 😀*) b --two\n');
  expect(textsWith(tree, 'Comment')).toEqual(['(*one 😀*)', '--two']);
  expect(textsWith(tree, 'Word')).toEqual(['one', '😀', 'two']);
});

test('keywords in any case mean the same, and names do not', async () => {
  const parse = parserFor({
    'G.g4': `grammar G; options { caseInsensitive = true; } start : 'show' NAME EOF ;${LEXER}`,
  });
  expect(await meanTheSame(parse, 'show a', 'SHOW a')).toBe(true);
  expect(await meanTheSame(parse, 'show a', 'show A')).toBe(false);
});

describe('white space that the parser reads', () => {
  const rows = withRules("start : row* EOF ; row : CELL (',' CELL)* NL ;", String.raw`CELL : ~[,\n]+ ; NL : '\n' ;`);

  test('counts inside tokens', async () => {
    expect(await meanTheSame(rows, 'a,b\n', ' a,b\n')).toBe(false);
    expect(await meanTheSame(rows, 'a,b\n', 'a,b \n')).toBe(false);
    expect(await meanTheSame(rows, 'a,b\nc\n', 'a\nb,c\n')).toBe(false);
  });

  test('does not count in the style of line ends or the last of them', async () => {
    expect(await meanTheSame(rows, 'a,b\nc\n', 'a,b\r\nc')).toBe(true);
    expect((await rows('a,b\nc')).files[0].faults).toEqual([]);
  });

  test('counts where a line break parts two words of one phrase', async () => {
    const parse = withRules(
      "start : '<' NAME* NL NAME* '>' EOF ;",
      String.raw`NL : '\n' ; ${LEXER.replace('\\n', '')}`,
    );
    expect(await meanTheSame(parse, '<a b\nc>', '<a\nb c>')).toBe(false);
  });
});
