import { Trouble } from '../errors/trouble.ts';
import type { Tree } from '../languages/language.ts';
import { explain, type ScoredCandidate } from '../match/explain.ts';
import { NO_NODE, type Node } from '../syntax/outline.ts';
import { Role } from '../syntax/roles.ts';
import type { Comparison } from './comparison.ts';

const SHOWN = { candidates: 5, characters: 70 };

/** What `--why [PATH:]LINE` prints: how the statement on a line of the new text was paired with an old one. */
export function whyPaired({ matching }: Pick<Comparison, 'matching'>, place: string, effort = 1): string[] {
  const { old, new: now, toOld } = matching;
  const statement = statementAt(now, place);
  const { changes, candidates } = explain(matching, statement, effort);
  const repeated = matching.duplicates.filter((pair) => pair.new === statement);
  return [
    `new  ${quote(now, statement)}`,
    `old  ${toOld[statement] === NO_NODE ? 'none' : quote(old, toOld[statement])}`,
    ...repeated.map((pair) => `also ${quote(old, pair.old)}`),
    ...changes.map(({ pass, old: partner }) =>
      partner === NO_NODE
        ? `The pass "${pass}" parted them.`
        : `The pass "${pass}" paired it with ${placeOf(old, partner)}.`,
    ),
    ...(candidates.length ? ['', 'Candidates, with their last scores:'] : []),
    ...candidates.slice(0, SHOWN.candidates).flatMap((each) => describeCandidate(old, each)),
  ];
}

function describeCandidate(tree: Tree, { old, likeness, evidence, score }: ScoredCandidate): string[] {
  const inWords = (name: string) => name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  const terms = evidence?.map(([name, weight]) => `${inWords(name)} ${weight > 0 ? '+' : ''}${weight.toFixed(2)}`);
  return [
    `${(evidence ? score.toFixed(2) : 'out').padStart(5)}  ${quote(tree, old)}`,
    `       ${[`likeness ${likeness.toFixed(2)}`, ...(terms ?? ['but short and far apart'])].join(', ')}`,
  ];
}

/** The outermost statement that starts on the line, or else the innermost that spans it. */
function statementAt(tree: Tree, place: string): Node {
  const [, path, digits] = /^(?:(.*):)?(\d+)$/s.exec(place) ?? [];
  if (!digits) throw new Trouble(`--why takes LINE or PATH:LINE, not '${place}'`);
  const named = tree.files.filter(({ source }) => path === undefined || source.path === path);
  const files = named.length ? named : tree.files.filter(({ source }) => source.path.endsWith(`/${path}`));
  if (!files.length) throw new Trouble(`--why: the new side of the change has no text file${path ? ` '${path}'` : ''}`);
  if (files.length > 1) throw new Trouble('--why: several files changed, so name one, as in PATH:LINE');
  const [{ root, source }] = files;
  let around = NO_NODE;
  for (let node = root; node < tree.after[root] && tree.line(node) <= Number(digits); node++) {
    if (!tree.is(node, Role.Statement)) continue;
    if (tree.line(node) === Number(digits)) return node;
    if (source.lineAt(tree.end[node] - 1) >= Number(digits)) around = node;
  }
  if (around === NO_NODE) throw new Trouble(`--why: no statement stands on line ${digits} of ${source.path}`);
  return around;
}

const placeOf = (tree: Tree, node: Node) => `${tree.fileOf(node).source.path}:${tree.line(node)}`;

function quote(tree: Tree, node: Node): string {
  const text = tree.text(node).trim();
  const start = text.split(/\r?\n/, 1)[0].slice(0, SHOWN.characters);
  return `${placeOf(tree, node)}  ${start}${start === text ? '' : ' …'}`;
}
