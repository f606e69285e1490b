import type { EffectRules } from '../src/effects/rules.ts';
import type { ScopeRules } from '../src/scope/rules.ts';
import { cEffects } from './c/effects.ts';
import { cScopes } from './c/scope.ts';
import { cppEffects } from './cpp/effects.ts';
import { cppScopes } from './cpp/scope.ts';
import { csharpEffects } from './csharp/effects.ts';
import { csharpScopes } from './csharp/scope.ts';
import { cssEffects } from './css/effects.ts';
import { dartEffects } from './dart/effects.ts';
import { dartScopes } from './dart/scope.ts';
import { erbScopes } from './erb/scope.ts';
import { goEffects } from './go/effects.ts';
import { goScopes } from './go/scope.ts';
import { groovyScopes } from './groovy/scope.ts';
import { helmScopes } from './helm/scope.ts';
import { javaEffects } from './java/effects.ts';
import { javaScopes } from './java/scope.ts';
import { javascriptEffects } from './javascript/effects.ts';
import { javascriptScopes } from './javascript/scope.ts';
import { jinjaScopes } from './jinja/scope.ts';
import { jsonEffects } from './json/effects.ts';
import { kotlinEffects } from './kotlin/effects.ts';
import { kotlinScopes } from './kotlin/scope.ts';

import { nixEffects } from './nix/effects.ts';

import { notebookEffects } from './notebook/effects.ts';
import { phpEffects } from './php/effects.ts';
import { phpScopes } from './php/scope.ts';
import { propertiesEffects } from './properties/effects.ts';
import { protobufEffects } from './protobuf/effects.ts';
import { pythonEffects } from './python/effects.ts';
import { pythonScopes } from './python/scope.ts';
import { rubyEffects } from './ruby/effects.ts';
import { rubyScopes } from './ruby/scope.ts';
import { rustEffects } from './rust/effects.ts';
import { rustScopes } from './rust/scope.ts';
import { stylesheetEffects } from './scss/effects.ts';
import { solidityScopes } from './solidity/scope.ts';
import { starlarkScopes } from './starlark/scope.ts';
import { svelteScopes } from './svelte/scope.ts';
import { swiftEffects } from './swift/effects.ts';
import { swiftScopes } from './swift/scope.ts';
import { tomlEffects } from './toml/effects.ts';
import { tsxEffects, typescriptEffects } from './typescript/effects.ts';
import { tsxScopes, typescriptScopes } from './typescript/scope.ts';
import { vueScopes } from './vue/scope.ts';
import { yamlEffects } from './yaml/effects.ts';

/** By language name. A language that is not here has no renames. */
export const SCOPE_RULES: Readonly<Record<string, ScopeRules>> = {
  c: cScopes,
  cpp: cppScopes,
  csharp: csharpScopes,
  cuda: cppScopes,
  dart: dartScopes,
  erb: erbScopes,
  go: goScopes,
  groovy: groovyScopes,
  helm: helmScopes,
  java: javaScopes,
  javascript: javascriptScopes,
  jinja: jinjaScopes,
  kotlin: kotlinScopes,
  php: phpScopes,
  python: pythonScopes,
  ruby: rubyScopes,
  rust: rustScopes,
  solidity: solidityScopes,
  starlark: starlarkScopes,
  svelte: svelteScopes,
  swift: swiftScopes,
  tsx: tsxScopes,
  typescript: typescriptScopes,
  vue: vueScopes,
};

/** By language name. In a language that is not here, every move's effect is unknown. */
export const EFFECT_RULES: Readonly<Record<string, EffectRules>> = {
  c: cEffects,
  cpp: cppEffects,
  csharp: csharpEffects,
  css: cssEffects,
  cuda: cppEffects,
  dart: dartEffects,
  go: goEffects,
  java: javaEffects,
  javascript: javascriptEffects,
  json: jsonEffects,
  kotlin: kotlinEffects,
  less: stylesheetEffects,
  nix: nixEffects,
  notebook: notebookEffects,
  php: phpEffects,
  properties: propertiesEffects,
  protobuf: protobufEffects,
  python: pythonEffects,
  ruby: rubyEffects,
  rust: rustEffects,
  scss: stylesheetEffects,
  swift: swiftEffects,
  toml: tomlEffects,
  tsx: tsxEffects,
  typescript: typescriptEffects,
  yaml: yamlEffects,
};
