import path from 'node:path';
import { Parsers } from '../../src/parse/parsers.ts';
import { Role } from '../../src/syntax/roles.ts';
import { withoutWhiteSpace } from '../../src/text/characters.ts';
import { Source } from '../../src/text/source.ts';
import { makeFolder } from './repository.js';

export const TABLES = String.raw`grammar Tables;
program : table* EOF ;
table : 'TABLE' NAME 'BEGIN' item* 'END' ;
item : 'ITEM' NAME (NAME | INT)* ';' ;
NAME : [A-Za-z_] [A-Za-z_0-9]* ;
INT : [0-9]+ ;
COMMENT : '#' ~[\r\n]* -> skip ;
WS : [ \t\r\n]+ -> skip ;
`;

/** A function that parses a text with the first of the grammar files. */
export function parserFor(files, options = {}) {
  const grammars = [path.join(makeFolder(files), Object.keys(files)[0])];
  const parsers = new Parsers({ grammars, ...options });
  return (text) => parsers.parse(new Source('input', text));
}

/** The texts of the nodes that have the role, but for the root. */
export function textsWith(tree, role) {
  const nodes = Array.from({ length: tree.size - 1 }, (_, nth) => nth + 1);
  return nodes.filter((node) => tree.is(node, Role[role])).map((node) => tree.text(node));
}

/** The text that lies in leaves, without white space. */
export const nonSpaceInLeaves = (tree) =>
  tree.size > 1
    ? withoutWhiteSpace(
        tree
          .leaves(0)
          .map((leaf) => tree.text(leaf))
          .join(''),
      )
    : '';

/** Whether two texts have the same code. Comments aside. */
export async function meanTheSame(parse, one, other) {
  return (await parse(one)).hash[0] === (await parse(other)).hash[0];
}
