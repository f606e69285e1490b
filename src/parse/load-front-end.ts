import { readFileSync } from 'node:fs';
import type { Profile } from '../languages/profile.ts';
import { assetPath } from '../system/assets.ts';
import type { FrontEnd } from './front-end.ts';

const loaded = new Map<Profile, Promise<FrontEnd | null>>();

/** The parser of a built-in language, loaded once; null for plain text. */
export function frontEndOf(profile: Profile): Promise<FrontEnd | null> {
  const frontEnd = loaded.get(profile) ?? load(profile);
  loaded.set(profile, frontEnd);
  return frontEnd;
}

async function load(profile: Profile): Promise<FrontEnd | null> {
  const { parser } = profile;
  switch (parser.type) {
    case 'tree-sitter': {
      const { TreeSitter } = await import('./tree-sitter/tree-sitter.ts');
      return TreeSitter.load(readFileSync(assetPath('grammars', parser.file)));
    }
    case 'antlr': {
      const { Antlr } = await import('./antlr/antlr.ts');
      const grammar = JSON.parse(readFileSync(assetPath('antlr', `${profile.name}.json`), 'utf8'));
      return new Antlr(grammar, grammar.ruleNames.indexOf(parser.start), profile);
    }
    case 'peg': {
      const { Peg } = await import('./peg/peg.ts');
      return new Peg(readFileSync(assetPath('grammars', `${profile.name}.peg`), 'utf8'), parser.start);
    }
    case 'markdown':
      return new (await import('./markdown/markdown.ts')).Markdown();
    case 'notebook':
      return (await import('./notebook/notebook.ts')).notebook;
    case 'erb':
      return (await import('./template/erb.ts')).erb;
    case 'jinja':
      return (await import('./template/jinja.ts')).jinja;
    case 'go-template':
      return (await import('./template/go-template.ts')).goTemplate;
    case 'vue':
      return (await import('./component/vue.ts')).vue;
    case 'svelte':
      return (await import('./component/svelte.ts')).svelte;
    default:
      return null;
  }
}
