import type { Profile } from '../src/languages/profile.ts';
import { dockerfile } from './dockerfile/profile.ts';
import { graphql } from './graphql/profile.ts';
import { groovy } from './groovy/profile.ts';
import { less } from './less/profile.ts';
import { markdown } from './markdown/profile.ts';
import { protobuf } from './protobuf/profile.ts';
import { scss } from './scss/profile.ts';
import { sql } from './sql/profile.ts';
import { svelte } from './svelte/profile.ts';
import { swift } from './swift/profile.ts';
import { text } from './text/profile.ts';
import { vue } from './vue/profile.ts';
import { xml } from './xml/profile.ts';

/** The languages whose parser is not a tree-sitter package. */
export const ownProfiles: readonly Profile[] = [
  dockerfile,
  graphql,
  groovy,
  less,
  markdown,
  protobuf,
  scss,
  sql,
  svelte,
  swift,
  text,
  vue,
  xml,
];
