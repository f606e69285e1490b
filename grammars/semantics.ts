import type { EffectRules } from '../src/effects/rules.ts';
import type { ScopeRules } from '../src/scope/rules.ts';
import { javaEffects } from './java/effects.ts';
import { javaScopes } from './java/scope.ts';
import { javascriptEffects } from './javascript/effects.ts';
import { javascriptScopes } from './javascript/scope.ts';
import { pythonEffects } from './python/effects.ts';
import { pythonScopes } from './python/scope.ts';
import { tsxEffects, typescriptEffects } from './typescript/effects.ts';
import { tsxScopes, typescriptScopes } from './typescript/scope.ts';

/** By language name. A language that is not here has no renames. */
export const SCOPE_RULES: Readonly<Record<string, ScopeRules>> = {
  java: javaScopes,
  javascript: javascriptScopes,
  python: pythonScopes,
  tsx: tsxScopes,
  typescript: typescriptScopes,
};

/** By language name. In a language that is not here, every move's effect is unknown. */
export const EFFECT_RULES: Readonly<Record<string, EffectRules>> = {
  java: javaEffects,
  javascript: javascriptEffects,
  python: pythonEffects,
  tsx: tsxEffects,
  typescript: typescriptEffects,
};
