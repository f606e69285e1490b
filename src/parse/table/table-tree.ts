import type { Language, Tree } from '../../languages/language.ts';
import { kinds, NO_FIELD } from '../../syntax/kinds.ts';
import type { SyntaxFault } from '../../syntax/raw-tree.ts';
import { Role } from '../../syntax/roles.ts';
import { SyntaxTree } from '../../syntax/tree.ts';
import type { Source } from '../../text/source.ts';
import { withHashes } from '../build/hashes.ts';
import { LeafWriter } from '../build/leaf-writer.ts';
import { dialectOf, rowsOf } from './dialect.ts';

/**
 * Rows of cells. A cell is one leaf, spelled as its value, and all separators are spelled alike, so that the quoting and
 * the choice of separator are formatting. An empty cell has no leaf; the separators beside it count in its place.
 */
export function buildTableTree(source: Source, language: Language): Tree {
  const out = new LeafWriter(source.text);
  const [row, cell, separator] = ['row', 'cell', 'separator'].map((name) => kinds.id(name));
  const dialect = dialectOf(source.text, source.path);
  const faults: SyntaxFault[] = [];
  out.open(kinds.id('table'), NO_FIELD, Role.Block, 0);
  for (const fields of rowsOf(source.text, dialect)) {
    out.open(row, NO_FIELD, Role.Statement | Role.List, fields[0].start);
    for (const [nth, { start, end, value, isUnclosed }] of fields.entries()) {
      if (end > start) out.spell(out.piece(cell, value ? Role.Literal : Role.Optional, start, end), value);
      // Many files with tabs have no quoting at all.
      if (isUnclosed && dialect.separator !== '\t') faults.push({ offset: start, message: 'unclosed quotation mark' });
      const next = fields[nth + 1];
      if (!next) break;
      const roles = value && next.value ? Role.Token | Role.Separator : Role.Token;
      out.spell(out.piece(separator, roles, end, next.start), '\0');
    }
    out.closeTightly();
  }
  out.close(source.text.length);
  const fallback = faults.length
    ? `syntax error at line ${source.lineAt(faults[0].offset)}: an unclosed quotation mark is read as text`
    : null;
  return new SyntaxTree(withHashes(out), [{ source, language, root: 0, faults, fallback, spellings: out.spellings }]);
}
