import { analyse, type TreePair } from '../../edits/analyse.ts';
import type { Entry } from '../../git/repository.ts';
import type { FilePair } from '../history/history.ts';
import { commonEnds, withEnds } from './common-ends.ts';
import { allKept, allNew, type Lineage } from './lineage.ts';
import { readLineage } from './read-lineage.ts';
import { findCuts } from './recent-cuts.ts';
import { findDeclarers, findDonors, isKindred, LEAST_COPIED_TRIPLES, leftoverTriples } from './related-files.ts';
import {
  addedFiles,
  comparableTree,
  findPredecessor,
  findSuccessor,
  goneFiles,
  hasCloserSuccessor,
} from './renamed-files.ts';
import type { Step, Steps } from './steps.ts';

/** Chooses the files that a step has to compare, and compares them. */
export async function takeStep(steps: Steps, step: Step): Promise<Lineage> {
  const file = (await steps.history.file(step.revision, step.path)) as Entry;
  if (step.search === 'ends') return endsOf(steps, await steps.history.file(step.base, step.path), file);
  if (step.search === 'own') {
    const old = await ownPast(steps, step, file);
    if (!old) return allNew();
    if (old.id === file.id) return allKept(old.path);
    const lineage = await compare(steps, step, { old, new: file }, []);
    return old.path === file.path ? withEnds(lineage, await endsOf(steps, old, file)) : lineage;
  }
  if (step.cutFrom) {
    const cut = (await differencesOf(steps, step)).filter(({ old }) => old && step.cutFrom?.includes(old.path));
    return compare(steps, step, { old: null, new: file }, cut);
  }
  const own = await steps.lineage({ ...step, search: 'own', isJudged: false });
  if (step.search === 'cuts') return { ...allNew(), cuts: await findCuts(steps, step.base, file, own) };
  const others = await (step.search === 'changed' ? changedRelatives : untouchedRelatives)(steps, step, file, own);
  if (!others.length) return allNew();
  const old = own.predecessor === null ? null : await steps.history.file(step.base, own.predecessor);
  return compare(steps, step, { old, new: file }, others);
}

async function endsOf({ files }: Steps, old: Entry | null, file: Entry): Promise<Lineage> {
  const [before, now] = await Promise.all([old && files.source(old), files.source(file)]);
  return before && now ? commonEnds(file.path, before.text, now.text) : allNew();
}

const differencesOf = ({ history }: Steps, { base, revision, deletedBy }: Step) =>
  history.differences(base, deletedBy ?? revision);

async function ownPast(steps: Steps, step: Step, file: Entry): Promise<Entry | null> {
  const namesake = step.deletedBy ? null : await steps.history.file(step.base, step.path);
  if (namesake) return namesake;
  const differences = await differencesOf(steps, step);
  const old = await findPredecessor(steps.files, file, goneFiles(differences));
  if (!old) return null;
  const rivals = addedFiles(differences).filter((each) => each.path !== file.path);
  const livesElsewhere = step.deletedBy
    ? findSuccessor(steps.files, old, rivals)
    : hasCloserSuccessor(steps.files, old, file, rivals);
  return (await livesElsewhere) ? null : old;
}

async function soughtTriples({ files }: Steps, file: Entry, own: Lineage): Promise<Set<number>> {
  return leftoverTriples(own, (await files.source(file))?.text ?? '');
}

async function changedRelatives(steps: Steps, step: Step, file: Entry, own: Lineage): Promise<FilePair[]> {
  const { files, settings } = steps;
  const wanted = await soughtTriples(steps, file, own);
  if (!wanted.size && !own.newNames.length) return [];
  const differences = await differencesOf(steps, step);
  const candidates = differences.filter(
    ({ old, new: now }) => old && old.path !== own.predecessor && !(step.deletedBy && now) && isKindred(file.path, old),
  );
  const donors = await findDonors(files, wanted, candidates, settings.copies);
  const declarers = await findDeclarers(files, own.newNames, candidates);

  // A file that only got another name has lost nothing.
  const added = addedFiles(differences).filter((each) => each.path !== file.path && isKindred(file.path, each));
  const relatives: FilePair[] = [];
  for (const { old, new: now } of new Set([...donors, ...declarers])) {
    const successor = now ?? (await findSuccessor(files, old as Entry, added));
    if (!(step.deletedBy && successor)) relatives.push({ old, new: successor });
  }
  return relatives;
}

async function untouchedRelatives(steps: Steps, step: Step, file: Entry, own: Lineage): Promise<FilePair[]> {
  const wanted = await soughtTriples(steps, file, own);
  if (wanted.size < LEAST_COPIED_TRIPLES) return [];
  const changed = new Set((await differencesOf(steps, step)).map((each) => each.old?.path));
  const untouched = (await steps.history.files(step.base)).filter(
    (each) => !changed.has(each.path) && each.path !== own.predecessor && isKindred(file.path, each),
  );
  const candidates = untouched.map((each) => ({ old: each, new: each }));
  return findDonors(steps.files, wanted, candidates, true);
}

async function compare(steps: Steps, step: Step, own: FilePair, others: readonly FilePair[]): Promise<Lineage> {
  const { files, settings } = steps;
  const now = await files.tree(own.new as Entry);
  if (!now) return allNew();
  const treeOf = (file: Entry | null) => file && comparableTree(files, file, now);
  const pairs: TreePair[] = [];
  for (const pair of [own, ...others]) pairs.push({ old: await treeOf(pair.old), new: await treeOf(pair.new) });
  if (pairs.every((pair) => !pair.old)) return allNew();
  const change = analyse(pairs, { copies: settings.copies, effort: settings.effort });
  if (step.isJudged) (await import('../../effects/judge.ts')).judgeMoves(change);
  return readLineage(change, pairs[0].old?.files[0].source.path ?? null, settings.copies);
}
