import { Trouble } from '../../errors/trouble.ts';
import { builtInProfiles } from '../../languages/catalogue.ts';
import { Parsers } from '../../parse/parsers.ts';
import { treeAsJson, treeAsText } from '../../render/syntax-tree.ts';
import { readInput } from '../../system/read-input.ts';
import { decode } from '../../text/source.ts';
import type { Answerer } from '../answer.ts';
import type { QuestionOptions } from '../options.ts';
import type { LanguageEntry, TreeReport } from '../results.ts';
import type { Question } from '../session.ts';

export async function askTree(
  { options }: Question<QuestionOptions & { label?: string }>,
  path: string,
): Promise<Answerer<TreeReport, object>> {
  const source = decode(options.label ?? path, await readInput(path, options.sizeLimit));
  if (!source) throw new Trouble(`${path}: is a binary file`);
  const tree = await new Parsers({ ...options, projectRoot: process.cwd(), named: [source.path] }).parse(source);
  const { fallback } = tree.files[0];
  if (fallback) options.warn?.(`${path}: ${fallback}`);
  return {
    report: async () => JSON.parse(treeAsJson(tree)),
    json: async () => treeAsJson(tree),
    async *render() {
      yield treeAsText(tree);
    },
  };
}

export const builtInLanguages = (): LanguageEntry[] =>
  builtInProfiles.map(({ name, detect: { extensions = [], fileNames = [] } = {} }) => ({
    name,
    extensions,
    fileNames,
  }));
