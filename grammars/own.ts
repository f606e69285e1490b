import type { Profile } from '../src/languages/profile.ts';
import { clojure } from './clojure/profile.ts';
import { cmake } from './cmake/profile.ts';
import { dart } from './dart/profile.ts';
import { dockerfile } from './dockerfile/profile.ts';
import { erb } from './erb/profile.ts';
import { fish } from './fish/profile.ts';
import { gomod } from './gomod/profile.ts';
import { graphql } from './graphql/profile.ts';
import { groovy } from './groovy/profile.ts';
import { helm } from './helm/profile.ts';
import { ini } from './ini/profile.ts';
import { jinja } from './jinja/profile.ts';
import { less } from './less/profile.ts';
import { markdown } from './markdown/profile.ts';
import { nix } from './nix/profile.ts';
import { notebook } from './notebook/profile.ts';
import { perl } from './perl/profile.ts';
import { properties } from './properties/profile.ts';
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
  clojure,
  cmake,
  dart,
  dockerfile,
  erb,
  fish,
  gomod,
  graphql,
  groovy,
  helm,
  ini,
  jinja,
  less,
  markdown,
  nix,
  notebook,
  perl,
  properties,
  protobuf,
  scss,
  sql,
  svelte,
  swift,
  text,
  vue,
  xml,
];
