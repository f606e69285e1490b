import { readFileSync } from 'node:fs';
import { Language as Grammar } from 'web-tree-sitter';
import { profileNamed } from '../../src/languages/catalogue.ts';
import { assetPath } from '../../src/parse/assets.ts';
import { startRuntime } from '../../src/parse/tree-sitter/runtime.ts';
import { kinds as allKinds, Kind } from '../../src/syntax/kinds.ts';
import { compileSelector } from '../../src/syntax/selector.ts';

/** The kinds and fields of the language's trees, with those of the languages embedded in it. */
async function vocabularyOf(profile) {
  await startRuntime();
  const grammar = Grammar.loadSync(new WebAssembly.Module(readFileSync(assetPath('grammars', profile.parser.file))));
  const kinds = Array.from({ length: grammar.nodeTypeCount }, (_, id) =>
    grammar.nodeTypeIsNamed(id) ? grammar.nodeTypeForId(id) : `"${grammar.nodeTypeForId(id)}"`,
  );
  const guests = new Set(profile.embedded?.map(({ language }) => profileNamed(language)));
  const inner = await Promise.all([...guests].map(vocabularyOf));
  return {
    kinds: [
      ...Object.values(Kind).map((kind) => allKinds.names[kind]),
      ...kinds,
      ...inner.flatMap((each) => each.kinds),
    ],
    fields: [...grammar.fields, ...inner.flatMap((each) => each.fields)],
  };
}

/** The kinds and fields that the selectors name and the language's grammar lacks. */
export async function unknownMentions(profile, selectors) {
  const known = await vocabularyOf(profile);
  const unknown = selectors.flatMap((selector) => {
    const { kinds, fields } = compileSelector(selector).mentions;
    return [
      ...kinds.filter((kind) => !known.kinds.includes(kind)),
      ...fields.filter((field) => !known.fields.includes(field)).map((field) => `${field}=`),
    ];
  });
  return [...new Set(unknown)];
}
