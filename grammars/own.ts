import type { Profile } from '../src/languages/profile.ts';
import { markdown } from './markdown/profile.ts';
import { text } from './text/profile.ts';
import { xml } from './xml/profile.ts';

/** The languages whose parser is not a tree-sitter package. */
export const ownProfiles: readonly Profile[] = [markdown, text, xml];
