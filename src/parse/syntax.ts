import { combined } from '../../grammars/combined.ts';
import { languageOf } from '../languages/catalogue.ts';
import type { Language } from '../languages/language.ts';
import type { Profile, SyntaxRules } from '../languages/profile.ts';
import type { FrontEnd } from './front-end.ts';
import { frontEndOf } from './load-front-end.ts';

/** A language that can be chosen for a file. Choosing it loads nothing. */
export interface Syntax {
  readonly name: string;
  /** A digest of the user's files that decide its trees. */
  fingerprint?(): string;
  load(): Promise<{ language: Language; frontEnd: FrontEnd | null }>;
}

/** A built-in language, perhaps with more rules. */
export function builtInSyntax(builtIn: Profile, rules?: SyntaxRules): Syntax {
  const profile = rules ? { ...builtIn, ...combined(builtIn, rules) } : builtIn;
  return {
    name: profile.name,
    load: async () => ({ language: languageOf(profile), frontEnd: await frontEndOf(builtIn) }),
  };
}
