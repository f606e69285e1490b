import type { ScopeRules } from '../../src/scope/rules.ts';
import { rubyScopes } from '../ruby/scope.ts';

const BLOCK_HEAD = 'code:has("do"|"{")';

/** A Ruby block that spans several tags has no node, so the parts of its head stand directly in the tag's `code`. */
export const erbScopes: ScopeRules = {
  ...rubyScopes,
  scopes: { [`template_block:has(block_start:has(${BLOCK_HEAD}))`]: 'block', ...rubyScopes.scopes },
  outside: [`block_start > ${BLOCK_HEAD} > *:not(block_parameters)`],
  uses: {
    'code > method=*:after("."|"&.")': 'none',
    'code > pattern=identifier': 'assigned or local',
    ...rubyScopes.uses,
  },
  modules: { family: 'ruby' },
};
