import type { ScopeRules } from '../../src/scope/rules.ts';

const OWN = 'instance_variable|class_variable';

export const rubyScopes: ScopeRules = {
  scopes: {
    'method|singleton_method': 'function',
    'class|module': 'class',
    'block|do_block|lambda': 'block',
  },
  uses: {
    'call:has(receiver=*) > method=*': 'member',
    'scope_resolution > name=*': 'member',
    [`assignment|operator_assignment > left=${OWN}`]: 'field',
    [OWN]: 'member',
    global_variable: 'none',
    'method|singleton_method|class|module > name=*': 'definition',
    'setter > *': 'part',
    'method_parameters|block_parameters|lambda_parameters > *': 'parameter',
    'optional_parameter|keyword_parameter|splat_parameter|hash_splat_parameter|block_parameter > name=*': 'part',
    'destructured_parameter|left_assignment_list|destructured_left_assignment|rest_assignment > *': 'part',
    'assignment > left=constant': 'variable',
    'assignment|operator_assignment > left=*': 'assigned or local',
    'for|in_clause > pattern=identifier|left_assignment_list': 'assigned or local',
    'exception_variable|array_pattern > identifier': 'assigned or local',
  },
  self: ['self'],
  ownMembers: [OWN],
  dictated: ['method > name=*:text(/^(initialize|to_s|inspect|each|hash|method_missing)$/)'],
  // A keyword argument is a symbol, which is never a site.
  data: ['keyword_parameter > name=*'],
  commonMembers: 'call count delete each empty? fetch find first join keys last length map name new push select size',
  types: {
    'call:has(method=*:text(/^new$/)) > receiver=*': 'type',
    'assignment:has(left=identifier|instance_variable|constant) > right=*': 'value',
  },
  heads: { 'superclass > *': 'base', 'call:has(method=*:text(/^(include|prepend)$/)) > argument_list > *': 'base' },
  nulls: ['nil'],
  reopened: ['class|module'],
  modules: { family: 'ruby', shared: 'package' },
  usesInStrings: String.raw`[(, ]:NAME\b`,
};
