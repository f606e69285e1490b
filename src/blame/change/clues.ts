import { SUPPORTING_FILES } from '../../../grammars/supporting-files.ts';
import { groupBy } from '../../collections/arrays.ts';
import { cached } from '../../collections/cached.ts';
import type { ComparedFile, Comparison } from '../../compare/comparison.ts';
import { isCommentEdit, isImportEdit } from '../../compare/edit-subjects.ts';
import type { Edit, Phrase } from '../../edits/edit.ts';
import type { ParsedFile, Tree } from '../../languages/language.ts';
import { leavesBetween } from '../../match/nodes.ts';
import { NO_NODE, type Node } from '../../syntax/outline.ts';
import { Role } from '../../syntax/roles.ts';
import { withoutWhiteSpace } from '../../text/characters.ts';
import { hasBody } from '../line-specs.ts';
import type { TouchReason } from '../report.ts';
import { headOf, type Site, siteOfInserted, siteOfOld, statementBeside, statementsAround } from './surroundings.ts';

/** Old tokens that an edit points to for one reason. */
export interface Clue {
  readonly reason: TouchReason;
  readonly leaves: readonly Node[];
}

export interface EditClues {
  readonly file: ComparedFile;
  /** How many tokens the edit takes out and puts in. */
  readonly size: number;
  /** It supports the change and is not the change itself: a test, a comment, an import, a new function. */
  readonly isSupporting: boolean;
  readonly clues: readonly Clue[];
}

/** A name that a file has more often than this, such as `self`, points to no commit in particular. */
const MAX_NAME_USES = 8;

const REASON_BY_EDIT_TYPE = { replace: 'replaced', delete: 'deleted', move: 'moved', rename: 'renamed' } as const;

/** For each edit that changes what the old code does or says, the old tokens that it points to. */
export function findClues(comparison: Comparison): EditClues[] {
  const { old, new: now } = comparison.matching;
  const files = new Map(comparison.files.map((file) => [file.oldFile, file]));
  const nameIndexes = new Map<ParsedFile, Map<string, Node[]>>();

  function usesOfNames(inserted: readonly Node[], file: ParsedFile): Node[] {
    const index = cached(nameIndexes, file, () =>
      groupBy(namesAmong(old, old.leaves(file.root)), (name) => old.text(name)),
    );
    const names = new Set(namesAmong(now, inserted).map((name) => now.text(name)));
    return [...names]
      .map((name) => index.get(name) ?? [])
      .flatMap((uses) => (uses.length <= MAX_NAME_USES ? uses : []));
  }

  return comparison.edits.flatMap((edit) => {
    if (!isSubstantial(old, edit)) return [];
    const changed = changedLeaves(old, edit);
    const added = edit.type === 'replace' || edit.type === 'insert' || edit.type === 'copy' ? edit.new : undefined;
    const inserted = added ? leavesOf(now, added) : [];
    const site = changed.length ? siteOfOld(old, changed[0]) : added && siteOfInserted(comparison.matching, added);
    const anchor = changed[0] ?? site?.neighbours[0] ?? (site && Math.max(site.statement, site.outer));
    const file = anchor === undefined || anchor === NO_NODE ? undefined : files.get(old.fileOf(anchor));
    if (!site || !file || file.isContext) return [];

    const isComment = isCommentEdit(comparison, edit);
    const isSupporting =
      isComment ||
      isImportEdit(comparison, edit) ||
      isSupportingFile(file) ||
      (!changed.length && isFunctionLike(now, (added as Phrase).last));
    const clues: Clue[] = [
      ...(edit.type in REASON_BY_EDIT_TYPE
        ? [{ reason: REASON_BY_EDIT_TYPE[edit.type as keyof typeof REASON_BY_EDIT_TYPE], leaves: changed }]
        : []),
      ...adjacentClues(old, isComment ? { ...site, statement: NO_NODE } : site),
      ...(isSupporting ? [] : widerClues(old, site, usesOfNames(inserted, file.oldFile as ParsedFile))),
    ];
    const size = (edit.type === 'move' ? 1 : changed.length) + inserted.length;
    return { file, size, isSupporting, clues: clues.map((clue) => withoutPunctuation(old, clue)) };
  });
}

/** Not formatting, a move that is proved harmless, or the move of a whole declaration or comment without a conflict. */
function isSubstantial(old: Tree, edit: Edit): boolean {
  if (edit.type !== 'move') return edit.type !== 'format';
  if (edit.effect?.verdict === 'harmless') return false;
  const isWholeUnit = old.is(edit.old.last, Role.Declaration | Role.Comment) || old.parent[edit.old.last] === NO_NODE;
  return !isWholeUnit || edit.effect?.verdict === 'conflict';
}

/** As in blame, a rename changes the declaration, and not the uses. */
function changedLeaves(old: Tree, edit: Edit): Node[] {
  if (edit.type === 'rename') return edit.sites.filter((site) => site.declares).map((site) => site.old);
  return edit.type === 'replace' || edit.type === 'delete' || edit.type === 'move' ? leavesOf(old, edit.old) : [];
}

const adjacentClues = (old: Tree, { statement, neighbours, line }: Site): Clue[] => [
  { reason: 'statement', leaves: statement === NO_NODE ? [] : headOf(old, statement, line) },
  ...neighbours.map((neighbour): Clue => ({ reason: 'beside', leaves: statementBeside(old, neighbour) })),
];

const widerClues = (old: Tree, site: Site, uses: Node[]): Clue[] => [
  { reason: 'name', leaves: uses },
  { reason: 'encloses', leaves: statementsAround(old, site).flatMap((statement) => headOf(old, statement)) },
];

const isSupportingFile = ({ old, report }: ComparedFile): boolean =>
  report.generated === true || SUPPORTING_FILES.some((pattern) => pattern.test(old?.path ?? ''));

/** A new function may stand anywhere, so its neighbours say little. A new field belongs with the fields around it. */
const isFunctionLike = (tree: Tree, node: Node): boolean => tree.is(node, Role.Declaration) && hasBody(tree, node);

/** Brackets and separators are written along with other code, so they count only where a clue has nothing else. */
function withoutPunctuation(tree: Tree, { reason, leaves }: Clue): Clue {
  const substantial = leaves.filter((leaf) => !/^[,;()[\]{}]$/.test(tree.text(leaf)));
  return { reason, leaves: substantial.length ? substantial : leaves };
}

const leavesOf = (tree: Tree, { first, last }: Phrase): Node[] =>
  leavesBetween(tree, first, last).filter((leaf) => withoutWhiteSpace(tree.text(leaf)));

const namesAmong = (tree: Tree, leaves: readonly Node[]): Node[] => leaves.filter((leaf) => tree.is(leaf, Role.Name));
