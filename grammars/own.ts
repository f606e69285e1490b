import type { Profile } from '../src/languages/profile.ts';
import { text } from './text/profile.ts';

/** The languages whose parser is not a tree-sitter package. */
export const ownProfiles: readonly Profile[] = [text];
