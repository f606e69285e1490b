import type { ScopeRules } from '../src/scope/rules.ts';
import { javaScopes } from './java/scope.ts';
import { javascriptScopes } from './javascript/scope.ts';
import { pythonScopes } from './python/scope.ts';
import { tsxScopes, typescriptScopes } from './typescript/scope.ts';

/** By language name. A language that is not here has no renames. */
export const SCOPE_RULES: Readonly<Record<string, ScopeRules>> = {
  java: javaScopes,
  javascript: javascriptScopes,
  python: pythonScopes,
  tsx: tsxScopes,
  typescript: typescriptScopes,
};
