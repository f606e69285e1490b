import path from 'node:path';
import { profiles } from '../../grammars/index.ts';
import { Trouble } from '../errors/trouble.ts';
import type { Source } from '../text/source.ts';
import { Language } from './language.ts';
import type { Detection, Profile } from './profile.ts';

export const builtInProfiles: readonly Profile[] = profiles;

const compiled = new Map<Profile, Language>();

export function languageOf(profile: Profile): Language {
  const language = compiled.get(profile) ?? new Language(profile);
  compiled.set(profile, language);
  return language;
}

/** The built-in language with that name, alias or extension, in any case. */
export function findProfile(name: string): Profile | undefined {
  const wanted = name.toLowerCase();
  return (
    profiles.find((profile) => profile.name === wanted || profile.aliases?.includes(wanted)) ??
    profiles.find((profile) => profile.detect?.extensions?.includes(wanted))
  );
}

export function profileNamed(name: string): Profile {
  const profile = findProfile(name);
  if (profile) return profile;
  const names = profiles.map((each) => each.name).sort();
  throw new Trouble(`unknown language '${name}'; the languages are ${names.join(', ')}`);
}

function claims(detect: Detection | undefined, extension: string, text: string): boolean {
  if (!detect?.claims || !Object.hasOwn(detect.claims, extension)) return false;
  return new RegExp(detect.claims[extension], 'm').test(text);
}

/** The built-in language that claims the file, by its name, its extension or its `#!` line. */
export function detectProfile(source: Source): Profile | undefined {
  const fileName = path.basename(source.path);
  const extension = path.extname(fileName).slice(1).toLowerCase();
  const interpreter =
    /^#![ \t]*(?:\S*\/)?(?:env[ \t]+(?:(?:-|\w+=)\S*[ \t]+)*)?([a-z]+(?:-[a-z]+)*)/.exec(source.text)?.[1] ?? '';
  return (
    profiles.find(({ detect }) => detect?.fileNames?.includes(fileName)) ??
    profiles.findLast(({ detect }) => claims(detect, extension, source.text)) ??
    profiles.find(({ detect }) => detect?.extensions?.includes(extension)) ??
    profiles.find(({ detect }) => detect?.namePattern && new RegExp(detect.namePattern).test(fileName)) ??
    profiles.find(({ detect }) => detect?.interpreters?.includes(interpreter))
  );
}
