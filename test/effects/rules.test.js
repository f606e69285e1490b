import { describe, expect, test } from 'vitest';
import { EFFECT_RULES, SCOPE_RULES } from '../../grammars/semantics.ts';
import { profileNamed } from '../../src/languages/catalogue.ts';
import { Kind, kinds } from '../../src/syntax/kinds.ts';
import { unknownMentions } from '../support/vocabulary.js';

const keysOf = (rules, names) => names.split(' ').flatMap((name) => Object.keys(rules?.[name] ?? {}));
const listsOf = (rules = {}, except = []) =>
  Object.entries(rules).flatMap(([name, value]) => (Array.isArray(value) && !except.includes(name) ? value : []));

function selectorsOf(language) {
  const scopes = SCOPE_RULES[language];
  const effects = EFFECT_RULES[language];
  return [
    ...keysOf(scopes, 'scopes uses namespaces types heads'),
    ...listsOf(scopes?.modules),
    ...listsOf(scopes),
    ...keysOf(effects, 'placements positional doubtful pinned'),
    ...listsOf(effects),
    ...listsOf(effects?.links),
    ...listsOf(effects?.cascade, ['groups']),
    ...keysOf(effects?.code, 'forms demands types'),
    ...listsOf(effects?.code, ['builtins', 'caveats']),
    ...(effects?.code?.caveats ?? []).flatMap(({ given = '*', forms = {} }) => [given, ...Object.keys(forms)]),
  ];
}

/** These share rules, which name the kinds of all of them. */
const RELATIVES = ['javascript', 'typescript', 'tsx'];

const OF_THE_BUILDER = Object.values(Kind).map((kind) => kinds.names[kind]);

describe.each([...new Set([...Object.keys(SCOPE_RULES), ...Object.keys(EFFECT_RULES)])])('%s', (language) => {
  test('has rules that name only kinds and fields of its grammar', async () => {
    const grammars = RELATIVES.includes(language) ? RELATIVES : [language];
    const [own, ...others] = await Promise.all(
      grammars.map((name) => unknownMentions(profileNamed(name), selectorsOf(language))),
    );
    const unknown = own.filter((kind) => others.every((lacking) => lacking.includes(kind)));
    expect(unknown.filter((kind) => !OF_THE_BUILDER.includes(kind))).toEqual([]);
  });
});
