import type { Profile } from '../src/languages/profile.ts';
import { less } from './less/profile.ts';
import { markdown } from './markdown/profile.ts';
import { scss } from './scss/profile.ts';
import { text } from './text/profile.ts';
import { xml } from './xml/profile.ts';

/** The languages whose parser is not a tree-sitter package. */
export const ownProfiles: readonly Profile[] = [less, markdown, scss, text, xml];
