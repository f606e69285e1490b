import type { ScopeRules } from '../../src/scope/rules.ts';

export const helmScopes: ScopeRules = {
  scopes: { template_block: 'block' },
  uses: {
    'member|function': 'none',
    'variable:before(":="|",")': 'late',
    'variable:before("=")': 'assigned',
  },
  rebinds: true,
  modules: { family: 'helm' },
};
