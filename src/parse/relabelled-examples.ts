import type { Language, Tree } from '../languages/language.ts';
import { RawTree } from '../syntax/raw-tree.ts';
import { withFileForm } from './file-form.ts';
import type { FrontEnd } from './front-end.ts';
import { frontEndOf } from './load-front-end.ts';
import { parseFile } from './parse-file.ts';
import type { ParserCache } from './parser-cache.ts';

/** An example is still there if the other version has this share of its text, line by line. */
const KEPT_SHARE = 0.5;

/**
 * Two versions of a document, ready to be matched. Where a fence got another language, or its code stopped parsing,
 * the trees of that code have nothing in common. The examples of both versions are then read as mere lines.
 */
export async function withComparableExamples(old: Tree | null, now: Tree | null, cache: ParserCache) {
  if (!old || !now || !(isRelabelled(old, now) || isRelabelled(now, old))) return { old, new: now };
  return { old: await withoutExamples(old, cache), new: await withoutExamples(now, cache) };
}

const linesOf = (text: string): string[] => text.split('\n').map((line) => line.replace(/^[\s>]+/, '').trimEnd());

function examplesOf(tree: Tree): { language: Language; lines: string[] }[] {
  return Array.from(tree.files[0].regions ?? [])
    .filter(([root, { isExample }]) => isExample && !tree.regionOf(tree.parent[root]).isExample)
    .map(([root, { language }]) => ({ language, lines: linesOf(tree.text(root)) }));
}

/** Whether most of some example stands in the other version, but not in an example of its language. */
function isRelabelled(tree: Tree, other: Tree): boolean {
  const examples = examplesOf(tree);
  if (!examples.length) return false;
  const anywhere = new Set(linesOf(other.files[0].source.text));
  const parsed = new Set(
    examplesOf(other).flatMap(({ language, lines }) => lines.map((line) => `${language.name} ${line}`)),
  );
  return examples.some(({ language, lines }) => {
    const unparsed = lines.filter((line) => anywhere.has(line) && !parsed.has(`${language.name} ${line}`));
    return unparsed.join('').length >= KEPT_SHARE * lines.join('').length;
  });
}

async function withoutExamples(tree: Tree, cache: ParserCache): Promise<Tree> {
  if (!examplesOf(tree).length) return tree;
  const { source, language } = tree.files[0];
  const frontEnd = (await frontEndOf(language.profile)) as FrontEnd;
  const parse: FrontEnd['parse'] = (text, effort) => {
    const raw = frontEnd.parse(text, effort);
    return new RawTree(
      raw,
      text,
      raw.faults,
      raw.embedded.filter((code) => !code.isExample),
    );
  };
  return withFileForm(await parseFile(source, language, { parse }, { effort: 1, cache, depth: 0 }));
}
