import { test } from 'vitest';
import { range } from '../../src/collections/arrays.ts';
import { expectVersions } from './owners.js';

/** Long enough that a step leaves some of it out, and with no indentation to tell where it ends. */
const filler = (line) =>
  range(0, 40)
    .map((nth) => `${line.replaceAll('N', nth)}\n`)
    .join('');
const PROSE = filler('<p>Paragraph N of the page.</p>');
const SCRIPT = filler('register("step N", N);');

test.each([
  ['a.html', (code) => `${PROSE}<script>\n${SCRIPT}${code}\n${SCRIPT.toUpperCase()}</script>\n${PROSE}`],
  [
    'a.md',
    (code) => `${filler('Line N.\n')}~~~js\n${SCRIPT}${code}\n${SCRIPT.toUpperCase()}~~~\n${filler('More N.\n')}`,
  ],
  ['a.vue', (code) => `<template>\n${PROSE}</template>\n<script>\n${SCRIPT}${code}\n</script>\n`],
  ['a.svelte', (code) => `<script>\n${SCRIPT}${code}\n</script>\n${PROSE}`],
  ['a.html.erb', (code) => `<% if a %>\n${PROSE}<script>\n${SCRIPT}${code}\n</script>\n<% end %>\n`],
])('a formatter takes no blame in the script of a long %s', async (path, around) => {
  await expectVersions(path, [around("send('hello', 0XFF, 1)"), around('send("hello", 0xff, «User2|2»);')]);
});

test('code keeps its owners when its fence gets a language', async () => {
  const code = 'let total = add(1, "a b");\n```\n';
  await expectVersions('a.md', [`\`\`\`\n${code}`, `\`\`\`«User2|js»\n${code}`]);
});

test('a value keeps its owners when it comes under a condition of a chart', async () => {
  await expectVersions('a.yaml', [
    'spec:\n  replicas: 3\n  port: 80\n',
    'spec:\n  «User2|{{- if .Values.scaled }}»\n  replicas: 3\n  «User2|{{- end }}»\n  port: 80\n',
  ]);
});
