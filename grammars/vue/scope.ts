import type { ScopeRules } from '../../src/scope/rules.ts';
import { tsxScopes } from '../typescript/scope.ts';

/** The script and the template are one program, in any dialect of JavaScript. */
export const componentScopes = {
  ...tsxScopes,
  outside: ['iterable', ...(tsxScopes.outside ?? [])],
  uses: { 'binding > *': 'parameter', ...tsxScopes.uses },
} satisfies ScopeRules;

export const vueScopes: ScopeRules = {
  ...componentScopes,
  scopes: { 'element:has(*:has(attribute:has(directive_value:has(binding))))': 'block', ...tsxScopes.scopes },
  // A template ref, `:name` for `:name="name"`, a dynamic argument, and `v-bind()` in a style.
  usesInStrings: String.raw`${tsxScopes.usesInStrings}|\sref=["']NAME["']|\s:NAME[\s/>]|[:@#]\[NAME\b|\bv-bind\(["']?NAME\b`,
};
