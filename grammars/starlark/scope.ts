import type { ScopeRules } from '../../src/scope/rules.ts';
import { pythonScopes } from '../python/scope.ts';

export const starlarkScopes: ScopeRules = {
  ...pythonScopes,
  modules: { family: 'starlark' },
  // `load` names what it takes from another file in strings.
  usesInStrings: String.raw`\bload\([^()]{0,2000}["']NAME["']`,
};
