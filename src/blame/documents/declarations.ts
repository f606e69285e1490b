import { lastAtMost } from '../../collections/arrays.ts';
import { cached } from '../../collections/cached.ts';
import type { Tree } from '../../languages/language.ts';
import { NO_NODE, type Node } from '../../syntax/outline.ts';
import { Role } from '../../syntax/roles.ts';
import { withoutWhiteSpace } from '../../text/characters.ts';
import type { Blame, OwnedToken } from '../blame.ts';
import type { Revision } from '../history/history.ts';
import { hasBody } from '../line-specs.ts';
import { compareRecency, linesOf } from '../lines.ts';
import type { DeclarationReport } from './api.ts';

/** Of a blame of the whole file. */
export async function reportDeclarations(blame: Blame): Promise<DeclarationReport[]> {
  const { source, tokens, target } = blame;
  const { tree } = target;
  const starts = tokens.map(({ token }) => token.start);
  const sizes = tokens.map(({ token }) => withoutWhiteSpace(source.text.slice(token.start, token.end)).length);
  const lines = linesOf(blame);
  // Owners that come from memory may have got their names from an earlier mailmap.
  const ids = [...new Set(tokens.map(({ owner }) => owner.revision.id))];
  const revisions = await Promise.all(ids.map((id) => target.steps.inputs.history.revision(id)));
  const byId = new Map(revisions.map((revision) => [revision.id, revision]));

  return declarationsIn(tree).map((node) => {
    const authors = new Map<string, DeclarationReport['authors'][number]>();
    let uncommitted = 0;
    for (let nth = lastAtMost(starts, tree.start[node] - 1) + 1; starts[nth] < tree.end[node]; nth++) {
      const { isCommitted, author } = byId.get(tokens[nth].owner.revision.id) as Revision;
      const share = () => ({ author: author.name, email: author.email, characters: 0 });
      if (isCommitted) cached(authors, author.name, share).characters += sizes[nth];
      else uncommitted += sizes[nth];
    }
    const { line, endLine } = linesOfNode(tree, node);
    const key = tree.keyOf(node);
    return {
      name: key === NO_NODE ? null : tree.text(key),
      line,
      endLine,
      commit: newestCommitted(lines.slice(line - 1, endLine).flatMap((each) => each.tokens)).owner.revision.id,
      authors: [...authors.values()].sort((one, other) => other.characters - one.characters),
      uncommitted,
    };
  });
}

const linesOfNode = (tree: Tree, node: Node) => ({
  line: tree.line(node),
  endLine: tree.files[0].source.lineAt(tree.end[node] - 1),
});

/** A field or a constant of one line is left out, since its line's owner says all. So is a second one on a line. */
function declarationsIn(tree: Tree): Node[] {
  const found: Node[] = [];
  let lastLine = 0;
  for (let node = 0; node < tree.size; node++) {
    if (!tree.is(node, Role.Declaration)) continue;
    const { line, endLine } = linesOfNode(tree, node);
    if (line === lastLine || (line === endLine && !hasBody(tree, node))) continue;
    found.push(node);
    lastLine = line;
  }
  return found;
}

function newestCommitted(tokens: readonly OwnedToken[]): OwnedToken {
  const committed = tokens.filter(({ owner }) => owner.revision.isCommitted);
  return committed.reduce((one, other) => (compareRecency(other, one) > 0 ? other : one), committed[0] ?? tokens[0]);
}
