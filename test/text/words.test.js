import { expect, test } from 'vitest';
import { forEachWord } from '../../src/text/words.ts';
import { editsBetween } from '../support/laws.js';

function wordsOf(text) {
  const words = [];
  forEachWord(text, 0, text.length, (start, end) => words.push(text.slice(start, end)));
  return words;
}

test.each([
  'load ( path ) ;',
  "don't / it\\'s",
  'runner @ 5.1.0 , v1.2.3 , 7',
  '-- force = snake_case',
  '\\n first \\u00e9 \\" "',
  'sha512 - M7VLq8mZEmPz3HNyocw484Pdai/DdSycrSlFrLqzjmhUPqhph3VellWbtx9mWcyTXgHWpNQz+mFDrLt8IIna5w==',
  'id : 123e4567-e89b-12d3-a456-426614174000',
  'src / main / java / server / HttpServer2 / handlers',
  'Größe : città 😀',
  '図書館 は 毎週 月曜日 に 休館 。',
  '我们 使用 Python3 。',
])('parts words: %s', (parted) => {
  expect(wordsOf(parted.replaceAll(' ', ''))).toEqual(parted.split(' '));
});

test('a very long run without blanks stays whole', () => {
  expect(wordsOf('7,'.repeat(6000))).toHaveLength(1);
});

test.each([
  ['a.py', '# Calls load(path).', '# Calls load(name).', ['replace path => name']],
  ['a.py', 'url = "/api/v1/users"', 'url = "/api/v2/users"', ['replace v1 => v2']],
  ['a.py', 'url = "./left"', 'url = "./right"', ['replace "./left" => "./right"']],
  ['a.sh', 'run "pack --quiet --force"', 'run "pack --force"', [expect.stringMatching(/^delete (--quiet|quiet --)$/)]],
  ['a.yml', 'version: 2.4(packer@0.9.12)(zip@3)', 'version: 2.4(packer@0.9.13)(zip@3)', ['replace 0.9.12 => 0.9.13']],
  ['a.md', '図書館は毎週月曜日に休館します。', '図書館は毎週火曜日に休館します。', ['replace 月曜日 => 火曜日']],
  ['a.py', 'x = "one,two three"', 'x = "one, two three"', ['replace ,two => , two']],
  ['a.md', 'See [one] (two) and\nthree.', 'See [one](two) and\nfour.', ['replace ] ( => ](', 'replace three => four']],
  ['a.txt', 'one\nf(a,b)\n', 'one\nf(a , b)\n', ['replace a,b => a , b']],
])('%s: %j to %j', async (path, old, now, edits) => {
  expect(await editsBetween(path, old, now)).toEqual(edits);
});

test('text with no grammar keeps a line that was only indented', async () => {
  const old = 'func pay() {\n    till.open()\n    till.charge(total)\n}\n';
  const now = 'func pay() {\n    if ready {\n        till.open()\n        till.charge(total)\n    }\n}\n';
  expect((await editsBetween('a.unknown', old, now)).join('\n')).not.toContain('till');
});
