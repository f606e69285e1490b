import path from 'node:path';
import { diffFiles } from '../../dist/index.js';
import { JavaFile, levelOf } from './java-file.js';

/** The files of one side of a case, parsed when first needed. */
class Files {
  #parsed = new Map();

  constructor(texts) {
    this.texts = texts;
  }

  get(name) {
    if (!this.#parsed.has(name)) this.#parsed.set(name, new JavaFile(this.texts[name]));
    return this.#parsed.get(name);
  }

  /** The benchmark does not say in which file a node is. It is in the one that has a node just there. */
  find(start, end, likeliest) {
    const names = [...likeliest, ...Object.keys(this.texts)].filter((name) => this.texts[name]?.length >= end);
    const file = names.find((name) => this.get(name).hasNode(start, end));
    return (
      file && { file, start, end, name: this.get(file).nameOf(start, end), text: this.texts[file].slice(start, end) }
    );
  }

  placeOf({ file, name }) {
    return `${path.basename(file)}:${this.get(file).lineAt(name)}`;
  }
}

/**
 * Each true pair and each of ours, as `{level, outcome, place}`; the outcome is `right`, `wrong` or `missed`. Pairs
 * within a declaration that did not change are left out, since any tool finds them. Null if the sources are missing.
 */
export async function score(example) {
  const [olds, news] = [new Files(example.old), new Files(example.new)];
  const truth = truePairs(example, olds, news);
  if (!truth.length) return null;
  const keyOf = (old, now) => [old.file, old.name, now.file, now.name].join();
  const unchanged = truth.filter(({ level, old, now }) => level === 'declaration' && old.text === now.text);
  const isUnchanged = (node) =>
    unchanged.some(({ old }) => old.file === node.file && old.start <= node.start && node.end <= old.end);
  const results = new Map(truth.map((pair) => [keyOf(pair.old, pair.now), { ...pair, outcome: 'missed' }]));

  for (const [oldFile, oldStart, oldEnd, newFile, newStart, newEnd] of await mappingsOf(example, truth)) {
    const old = { file: oldFile, name: olds.get(oldFile).nameOf(oldStart, oldEnd) };
    const now = { file: newFile, name: news.get(newFile).nameOf(newStart, newEnd) };
    const [known, level] = [results.get(keyOf(old, now)), olds.get(oldFile).levels.get(old.name)];
    if (known?.outcome === 'missed') known.outcome = 'right';
    else if (!known && level && news.get(newFile).levels.has(now.name))
      results.set(keyOf(old, now), { level, old, now, outcome: 'wrong' });
  }
  return [...results.values()]
    .filter(({ outcome, old }) => outcome === 'wrong' || !isUnchanged(old))
    .map(({ level, outcome, old, now }) => ({ level, outcome, place: `${olds.placeOf(old)} → ${news.placeOf(now)}` }));
}

function truePairs(example, olds, news) {
  let last = {};
  return example.truth.flatMap(({ filedUnder, pairs }) =>
    pairs.flatMap(({ firstType, firstPos, firstEndPos, secondPos, secondEndPos }) => {
      const level = levelOf(firstType, 'truth');
      const old = level && olds.find(firstPos, firstEndPos, [filedUnder, last.old?.file]);
      const now = old && news.find(secondPos, secondEndPos, [filedUnder, last.now?.file]);
      if (!now) return [];
      last = { level, old, now };
      return [last];
    }),
  );
}

/** Compares the files that the truth covers, and those that the commit added. Of other files the truth is not known. */
async function mappingsOf(example, truth) {
  const covered = new Set(truth.flatMap(({ old, now }) => [old.file, now.file]));
  const only = (texts, isWanted) => Object.fromEntries(Object.entries(texts).filter(([name]) => isWanted(name)));
  const old = only(example.old, (name) => covered.has(name));
  const now = only(example.new, (name) => covered.has(name) || !(name in example.old));
  const { mappings } = await diffFiles(old, now, { mappings: true });
  const judged = new Set(truth.map((pair) => pair.old.file));
  return mappings.filter(([file]) => judged.has(file));
}
