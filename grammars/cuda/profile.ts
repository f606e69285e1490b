import type { Profile } from '../../src/languages/profile.ts';
import { cpp } from '../cpp/profile.ts';

/** The grammar is that of C++, with the qualifiers and the launches of kernels added. */
export const cuda: Profile = {
  ...cpp,
  name: 'cuda',
  aliases: [],
  detect: { extensions: ['cu', 'cuh'] },
  parser: {
    type: 'tree-sitter',
    package: 'tree-sitter-cuda',
    version: '0.21.1',
    integrity: 'sha512-V8zI22cfiQyt0Q3v7KPkM4KVMPXqIgHrcbYCYvfFByLcM7PM6+mpzhRWGvUP4QgmwXkWHdcJoJcJC+ef6V9Z6A==',
    file: 'tree-sitter-cuda.wasm',
  },
  labels: {
    'function_definition:has(identifier:text(/^__global__$/))': 'kernel',
    kernel_call_syntax: 'launch configuration',
    ...cpp.labels,
  },
};
