import type { Profile } from '../../src/languages/profile.ts';
import { combined } from '../combined.ts';
import { python } from '../python/profile.ts';

const NAME = 'keyword_argument:has(name=*:text(/^name$/))';

/** A rule in a BUILD file, as `cc_library(name = "net", …)`. */
const TARGET = `module > expression_statement:has(call:has(argument_list:has(${NAME})))`;

/** Starlark's syntax is a subset of Python's, so it needs no parser of its own. */
export const starlark: Profile = {
  ...python,
  ...combined(python, {
    declarations: [TARGET],
    titles: [`${NAME} > value=*`],
    codeInProse: [
      String.raw`^[ \t]*(?:buildifier:|buildozer:|gazelle:|keep sorted|do not sort|keep$|@unsorted-dict-items).*`,
    ],
    labels: { [TARGET]: 'target', 'expression_statement:text(/^load\\(/)': 'import' },
  }),
  name: 'starlark',

  detect: {
    extensions: ['bzl', 'star', 'bazel', 'bzlmod'],
    fileNames: ['BUILD', 'WORKSPACE', 'BUCK', 'Tiltfile'],
  },
};
