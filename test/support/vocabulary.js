import { readFileSync } from 'node:fs';
import { Language as Grammar } from 'web-tree-sitter';
import { profileNamed } from '../../src/languages/catalogue.ts';
import { readGrammar } from '../../src/parse/peg/notation.ts';
import { MARK, Terminals } from '../../src/parse/peg/terminals.ts';
import { startRuntime } from '../../src/parse/tree-sitter/runtime.ts';
import { kinds as allKinds, Kind } from '../../src/syntax/kinds.ts';
import { compileSelector } from '../../src/syntax/selector.ts';
import { assetPath } from '../../src/system/assets.ts';

async function treeSitterVocabulary(profile) {
  await startRuntime();
  const grammar = Grammar.loadSync(new WebAssembly.Module(readFileSync(assetPath('grammars', profile.parser.file))));
  const kinds = Array.from({ length: grammar.nodeTypeCount }, (_, id) =>
    grammar.nodeTypeIsNamed(id) ? grammar.nodeTypeForId(id) : `"${grammar.nodeTypeForId(id)}"`,
  );
  return { kinds, fields: grammar.fields };
}

/** Every expression of a parsing expression grammar, at any depth. */
export function pegExpressions(profile) {
  const { rules } = readGrammar(readFileSync(assetPath('grammars', `${profile.name}.peg`), 'utf8'));
  const within = (each) => [each, ...(each.parts ?? [each.part, each.end]).filter(Boolean).flatMap(within)];
  return { rules, expressions: [...rules.values()].flatMap(within) };
}

/** The text of a token that a pattern matches may be anything, so `hasToken` answers for those. */
function pegVocabulary(profile) {
  const { rules, expressions } = pegExpressions(profile);
  const ofType = (type) => expressions.filter((each) => each.type === type);
  const terminals = new Terminals({ rules, ignoresCase: false });
  const named = new Set([...rules].filter(([name]) => !name.startsWith('_')).map(([, body]) => body));
  const patterns = ofType('pattern').filter((each) => !named.has(each));
  return {
    kinds: [
      ...rules.keys(),
      ...ofType('wrap').map(({ name }) => name),
      ...ofType('literals').flatMap(({ texts }) => texts.map((text) => `"${text}"`)),
    ],
    fields: ofType('field').map(({ name }) => name),
    hasToken: (text) =>
      MARK.test(text) && patterns.some(({ source }) => terminals.regExp(source, 'y').exec(text)?.[0] === text),
  };
}

const TEMPLATE = ['template/tag-reader', 'template/nest-tags'];

/** For each parser that is written by hand, its files in `src/parse` and the languages that its rules reach into. */
const READERS = {
  erb: { files: ['template/erb', ...TEMPLATE], guests: ['ruby'] },
  'go-template': { files: ['template/go-template', ...TEMPLATE] },
  jinja: { files: ['template/jinja', ...TEMPLATE] },
  notebook: { files: ['notebook/notebook'] },
  svelte: { files: ['component/svelte', 'component/markup'], guests: ['javascript', 'typescript', 'tsx'] },
  vue: { files: ['component/vue', 'component/markup'], guests: ['javascript', 'typescript', 'tsx'] },
};

/** Such a parser has no table of kinds, so they are the words that its source quotes. Its tokens may be any text. */
function readerVocabulary({ files }) {
  const source = files.map((file) => readFileSync(new URL(`../../src/parse/${file}.ts`, import.meta.url), 'utf8'));
  return { kinds: source.join('').match(/(?<=')[a-z_]+(?=')/g), fields: [], hasToken: () => true };
}

/** The kinds and fields of the language's trees, with those of the languages embedded in it. */
async function vocabularyOf(profile) {
  const reader = READERS[profile.parser.type];
  const ofGrammar = profile.parser.type === 'peg' ? pegVocabulary : treeSitterVocabulary;
  const own = reader ? readerVocabulary(reader) : await ofGrammar(profile);
  const guests = new Set((reader?.guests ?? profile.embedded?.map(({ language }) => language))?.map(profileNamed));
  const inner = await Promise.all([...guests].map(vocabularyOf));
  return {
    kinds: [
      ...Object.values(Kind).map((kind) => allKinds.names[kind]),
      ...own.kinds,
      ...(profile.gaps ?? []).flatMap(({ kind }) => kind ?? []),
      ...inner.flatMap((each) => each.kinds),
    ],
    fields: [...own.fields, ...inner.flatMap((each) => each.fields)],
    hasToken: own.hasToken,
  };
}

/** The kinds and fields that the selectors name and the language's grammar lacks. */
export async function unknownMentions(profile, selectors) {
  const known = await vocabularyOf(profile);
  const unknown = selectors.flatMap((selector) => {
    const { kinds, fields } = compileSelector(selector).mentions;
    return [
      ...kinds.filter(
        (kind) => !known.kinds.includes(kind) && !(kind[0] === '"' && known.hasToken?.(kind.slice(1, -1))),
      ),
      ...fields.filter((field) => !known.fields.includes(field)).map((field) => `${field}=`),
    ];
  });
  return [...new Set(unknown)];
}
