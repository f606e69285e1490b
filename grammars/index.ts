import type { Profile } from '../src/languages/profile.ts';
import { java } from './java/profile.ts';
import { javascript } from './javascript/profile.ts';
import { ownProfiles } from './own.ts';
import { python } from './python/profile.ts';
import { tsx, typescript } from './typescript/profile.ts';

export const profiles: readonly Profile[] = [java, javascript, python, tsx, typescript, ...ownProfiles];
