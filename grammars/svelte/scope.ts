import type { ScopeRules } from '../../src/scope/rules.ts';
import { componentScopes } from '../vue/scope.ts';

export const svelteScopes: ScopeRules = {
  ...componentScopes,
  scopes: { control_block: 'block', snippet_block: 'function', ...componentScopes.scopes },
  outside: ['signature > name=*', ...componentScopes.outside],
  uses: { 'signature > name=*': 'variable', ...componentScopes.uses },
  // `{name}` also names the attribute.
  data: ['attribute_tag > expression > identifier', ...(componentScopes.data ?? [])],
  // A store's value, a directive with no value, and one that names an action or a transition.
  usesInStrings: [
    componentScopes.usesInStrings,
    String.raw`\$NAME\b|\s(?:bind|class|style):NAME[\s/>]|\s(?:use|transition|in|out|animate):NAME\b`,
  ].join('|'),
};
