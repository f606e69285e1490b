import type { Profile } from '../../src/languages/profile.ts';

export const text: Profile = {
  name: 'text',
  // MATLAB and Octave share an extension with Objective-C.
  detect: { claims: { m: String.raw`^[ \t]*(?:%[ %]|function\b|classdef\b|end$)` } },
  parser: { type: 'lines' },
  labels: { line: 'line' },
};
