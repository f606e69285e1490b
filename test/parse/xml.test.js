import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withoutWhiteSpace } from '../../src/text/characters.ts';
import { FUZZING } from '../support/fuzzing.js';
import { meanTheSame, nonSpaceInLeaves } from '../support/grammars.js';
import { parse } from '../support/trees.js';

const xml = (text) => parse('a.xml', text);

test.each([
  '<?xml version="1.0" encoding="UTF-8"?>\n<?xml-stylesheet href="a.xsl"?>\n<a/>',
  '<!DOCTYPE a PUBLIC "-//A//B" "a.dtd" [\n<!ELEMENT a (#PCDATA|b)*> <!-- ] > -->\n<!ENTITY % e \'>\'> %e;\n]>\n<a/>',
  '<ns:é a="1 > 0" b=\'"\'>&amp; ]> <![CDATA[ <b> ]]><?x?><?go a?b ?></ns:é >',
  '',
])('%j parses', async (text) => {
  expect((await xml(text)).files[0]).toMatchObject({ faults: [], fallback: null, language: { name: 'xml' } });
});

test.each([
  ['<a><b/><c>x y</c></a>', '<a>\n\t<b />\n\n\t<c>x y</c>\n</a>\n'],
  ['<a x="1" y="2">t<b z="3"/></a>', "<a\n  x = '1'\n  y='2'\n>t<b\n z='3' /></a >"],
  ['<a>\n<b/> <!-- note -->\n</a>', '<a>\n<b/>\n<!-- note -->\n</a>'],
  ['<a>x\ny</a>', '<a>x\r\ny</a>'],
])('%j means the same as %j', async (one, other) => {
  expect(await meanTheSame(xml, one, other)).toBe(true);
});

test.each([
  ['<a>x y</a>', '<a>x  y</a>'],
  ['<a>x</a>', '<a> x</a>'],
  ['<a>x</a>', '<a>x\n</a>'],
  ['<a></a>', '<a> </a>'],
  ['<a x="1 2"/>', '<a x="1  2"/>'],
  ['<p><b>x</b> <i>y</i></p>', '<p><b>x</b><i>y</i></p>'],
  ['<p>a<b>x</b>\n<i>y</i></p>', '<p>a<b>x</b><i>y</i></p>'],
  ['<a xml:space="preserve"><b>\n<c/></b></a>', '<a xml:space="preserve"><b>\n  <c/></b></a>'],
  ['<a><![CDATA[x y]]></a>', '<a><![CDATA[x\ny]]></a>'],
])('%j differs from %j', async (one, other) => {
  expect(await meanTheSame(xml, one, other)).toBe(false);
});

test('no text is lost', async () => {
  const pieces = fc.constantFrom(
    ...'<>="\'[]a \n',
    '<a>',
    '</a>',
    '<b',
    '/>',
    '<!--',
    '-->',
    '<?',
    '?>',
    '<!D',
    '<![CDATA[',
  );
  const keepsAll = async (parts) => nonSpaceInLeaves(await xml(parts.join(''))) === withoutWhiteSpace(parts.join(''));
  await fc.assert(fc.asyncProperty(fc.array(pieces, { maxLength: 30, size: 'max' }), keepsAll), FUZZING);
});
