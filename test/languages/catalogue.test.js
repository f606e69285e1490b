import { expect, test } from 'vitest';
import { detectProfile, profileNamed } from '../../src/languages/catalogue.ts';
import { Source } from '../../src/text/source.ts';

test.each([
  ['src/MAIN.RS', '', 'rust'],
  ['tsconfig.jsonc', '', 'json'],
  ['lib/Makefile', '', 'make'],
  ['Cargo.lock', '', 'toml'],
  ['.bashrc', '', 'bash'],
  ['run', '#!/bin/sh -e\n', 'bash'],
  ['run', '#! /usr/bin/python3.11\n', 'python'],
  ['run', '#!/usr/bin/env -S LANG=C ruby -w\n', 'ruby'],
  ['run.py', '#!/bin/sh\n', 'python'],
  ['run', '#!/usr/bin/perl\n', 'perl'],
  ['run', '#!/usr/bin/tclsh\n', undefined],
  ['Dockerfile.dev', '', 'dockerfile'],
  ['Dockerfile.dockerignore', '', undefined],
  ['Dockerfile.py', '', 'python'],
  ['Jenkinsfile_release', '', 'groovy'],
  ['a.pl', 'my $a;\n', 'perl'],
  ['a.pl', 'parent(X, Y) :- father(X, Y).\n', 'text'],
  ['a.t', 'use Test::More;\n', 'perl'],
  ['a.t', '  $ hg init\n', undefined],
  ['a.fs', '#version 330\n', 'text'],
  ['setup.cfg', '# Tools\r\n\r\n[metadata]\r\n', 'ini'],
  ['haproxy.cfg', 'global\n  daemon\n', undefined],
  ['a.h', '#include <stdio.h>\n/* The first\n * class of std::string. */\nint class;\n', 'c'],
  ['a.h', '#include <vector>\n', 'cpp'],
  ['a.H', 'class Ring {\n', 'cpp'],
  ['a.h', 'void log(std::string line);\n', 'cpp'],
  ['a.h', '#import <vector>\nnamespace io {\n}\n@interface Lamp\n@end\n', 'objc'],
  ['a.m', '@implementation Lamp\n@end\n', 'objc'],
  ['a.m', 'function y = twice(x)\n  y = 2 * x;\nend\n', 'text'],
  ['a.constructor', '', undefined],
])('%s with %j is %s', (path, text, name) => {
  expect(detectProfile(new Source(path, text))?.name).toBe(name);
});

test.each([
  ['C++', 'cpp'],
  ['C#', 'csharp'],
  ['Shell', 'bash'],
  ['Objective-C', 'objc'],
  ['Makefile', 'make'],
  ['JSON-with-Comments', 'json'],
  ['rs', 'rust'],
])('%s names %s', (alias, name) => {
  expect(profileNamed(alias).name).toBe(name);
});
