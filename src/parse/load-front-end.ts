import { readFileSync } from 'node:fs';
import type { Profile } from '../languages/profile.ts';
import { assetPath } from './assets.ts';
import type { FrontEnd } from './front-end.ts';
import { TreeSitter } from './tree-sitter/tree-sitter.ts';

const loaded = new Map<Profile, Promise<FrontEnd | null>>();

/** The parser of a built-in language, loaded once; null for plain text. */
export function frontEndOf(profile: Profile): Promise<FrontEnd | null> {
  const frontEnd = loaded.get(profile) ?? load(profile);
  loaded.set(profile, frontEnd);
  return frontEnd;
}

async function load({ parser }: Profile): Promise<FrontEnd | null> {
  if (parser.type !== 'tree-sitter') return null;
  return TreeSitter.load(readFileSync(assetPath('grammars', parser.file)), parser.incremental);
}
