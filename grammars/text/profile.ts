import type { Profile } from '../../src/languages/profile.ts';

export const text: Profile = {
  name: 'text',
  detect: {
    claims: {
      // MATLAB and Octave share an extension with Objective-C, shaders and Forth with F#, and Prolog with Perl.
      m: String.raw`^[ \t]*(?:%[ %]|function\b|classdef\b|end$)`,
      fs: String.raw`^(?:#version |uniform |void main\b|: \S)`,
      pl: String.raw`^(?:[a-z]\w*(?:\(.*\))? *)?:-(?:\s|$)`,
    },
  },
  parser: { type: 'lines' },
  labels: { line: 'line' },
};
