import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { withoutWhiteSpace } from '../../src/text/characters.ts';
import { FUZZING } from '../support/fuzzing.js';
import { meanTheSame, nonSpaceInLeaves, textsWith } from '../support/grammars.js';
import { editsBetween, verdictsBetween } from '../support/laws.js';
import { parse } from '../support/trees.js';

const faultsOf = async (path, text) => (await parse(path, text)).files[0].faults.map(({ message }) => message);

test.each(['a.html', 'a.svelte'])('a control in %s stays whole when the element around it goes', async (path) => {
  const input = (...names) => `<input\n${names.map((name) => `  ${name}="1"\n`).join('')}/>`;
  const old = `<div class="a">\n<div class="b">\n${input('min', 'max', 'step')}\n</div>\n</div>\n`;
  expect(await editsBetween(path, old, `<div class="a">\n${input('max', 'step')}\n</div>\n`)).toEqual([
    'delete <div class="b">',
    'delete min="1"',
    'delete </div>',
  ]);
});

describe('Vue', () => {
  const template = (text) => parse('a.vue', `<template><span>${text}</span></template>`);
  const COMPONENT = `<script setup lang="ts">
import Card from './Card.vue'
const items = ref<Item[]>([])
const box = ref()
let first = 1
let second = first + 1
function pick(id: number) { go(id) }
</script>
<template>
  <Card ref="box" #default="{ row }">
    <li v-for="(item, n) in items" @click="pick(item.id)">{{ n }} {{ item.name }} {{ row }}</li>
    <p v-for="item in others">{{ item }}</p>
  </Card>
</template>
<style lang="scss">
.a { &__b { top: 0 } }
</style>
`;

  test.each([
    [/\bitems\b/g, 'rows', ['rename items => rows in 2']],
    [/\bitem(?=[,.])/g, 'entry', ['rename item => entry in 3']],
    [/Card(?!\.)/g, 'Panel', ['rename Card => Panel in 3']],
    ['function pick', 'function choose', ['replace pick => choose']],
    ['const box', 'const frame', ['replace box => frame']],
    ['top: 0', 'top: 1px', ['replace 0 => 1px']],
    ['item.name', 'item.name +', ['replace item.name => item.name +']],
  ])('%s → %s', async (from, to, edits) => {
    expect(await editsBetween('a.vue', COMPONENT, COMPONENT.replace(from, to))).toEqual(edits);
  });

  test('a script has verdicts', async () => {
    const now = COMPONENT.replace(/(let first.*\n)(.*\n)/, '$2$1');
    expect(await verdictsBetween('a.vue', COMPONENT, now)).toEqual(['conflict']);
  });

  test.each([
    ['<A/><B/>', '<A />\n<B />'],
    ['<A><B/></A>', '<A> <B/> </A>'],
    [`<A :b='{c:"d"}'/>`, `<A :b="{ c: 'd' }"/>`],
    ['{{a<b?1:2}}', '{{ a < b ? 1 : 2 }}'],
    ['<A @b="c();"/>', '<A @b="c()"/>'],
  ])('%j means the same as %j', async (one, other) => {
    expect(await meanTheSame(template, one, other)).toBe(true);
  });

  test.each([
    ['<A/> <B/>', '<A/>\n<B/>'],
    ['<Table>a</Table>', '<Table> a</Table>'],
    ['{{ a }}\n{{ b }}', '{{ a }}{{ b }}'],
    ['<A @b="save"/>', '<A @b="save;"/>'],
    ['<a/>', '<A/>'],
    ['a<template v-if="b">c</template>', 'a <template v-if="b">c</template>'],
    ['a<template v-if="b">c</template>', 'a<template v-if="b"> c</template>'],
    ['<b>{a}</b>', '<b> {a}</b>'],
    ['<b>< a</b>', '<b> < a</b>'],
    ['<b v-pre>{{ a }}</b>', '<b v-pre> {{ a }}</b>'],
    ['<b v-pre>{{a}}</b>', '<b v-pre>{{ a }}</b>'],
    ['<pre><b/>\n<b/></pre>', '<pre><b/><b/></pre>'],
    ['<A :b="a &amp;&amp; (b"/>', '<A :b="a &amp;&amp; ( b"/>'],
  ])('%j differs from %j', async (one, other) => {
    expect(await meanTheSame(template, one, other)).toBe(false);
  });

  test.each([
    ['<template><Link>a</link><br><p>1 < 2 {{</template>', []],
    ['<template lang="pug">\np <b\n</template>\n<docs>\n<a>\n</docs>', []],
    ['<template><b></template>', ['nothing closes <b>']],
    ['<template></b></template>', ['nothing opens </b>']],
  ])('%j has the errors %j', async (text, faults) => {
    expect(await faultsOf('a.vue', text)).toEqual(faults);
  });
});

describe('Svelte', () => {
  const svelte = (text) => parse('a.svelte', text);
  const COMPONENT = `<script>
  let count = 0;
  const user = store();
  $: double = count * 2;
  $: quad = double * 2;
</script>
{#each list as item, i (item.id)}
  <Row {item} class="a {count} b" on:click={() => count++}>{i}</Row>
{:else}
  <p>none {$user.name}</p>
{/each}
{#snippet cell(x)}<td>{x}</td>{/snippet}
{@render cell(count)}
{#if count}{@const y = count * 2}{y}{/if}
`;

  test.each([
    [/count/g, 'total', ['rename count => total in 7']],
    [/\bi\b/g, 'index', ['rename i => index in 2']],
    [/item/g, 'entry', ['rename item => entry in 2', 'replace item => entry']],
    [/cell/g, 'field', ['rename cell => field in 2']],
    [/\by\b/g, 'twice', ['rename y => twice in 2']],
    ['const user', 'const me', ['replace user => me']],
    [/\{@render.*/, '{#if ready}\n$&\n{/if}', ['insert {#if ready}', 'insert {/if}']],
  ])('%s → %s', async (from, to, edits) => {
    expect(await editsBetween('a.svelte', COMPONENT, COMPONENT.replace(from, to))).toEqual(edits);
  });

  test('reactive statements are in no conflict, whatever their order', async () => {
    const now = COMPONENT.replace(/( {2}\$: double.*\n)(.*\n)/, '$2$1');
    expect(await verdictsBetween('a.svelte', COMPONENT, now)).toEqual(['unknown']);
  });

  test('a brace in a string, a comment or a regular expression ends no expression', async () => {
    const tree = await svelte('{f("}", /}/, `}${ {a} }` /* } */) / 2}<B c={d / e} />');
    expect(textsWith(tree, 'Name')).toEqual(['f', 'a', 'B', 'd', 'e']);
  });

  test.each([
    ['{#if a}b{/if} c', '{#if a}b{/if}c'],
    ['<a title="{b} c"/>', '<a title="{b}  c"/>'],
    ['<pre>{#if a}b{/if}</pre>', '<pre>{#if a} b{/if}</pre>'],
    ['a{#snippet b()}{/snippet}c', 'a{#snippet b()}{/snippet} c'],
  ])('%j differs from %j', async (one, other) => {
    expect(await meanTheSame(svelte, one, other)).toBe(false);
  });

  test.each([
    ['{#await a then { b }}<li>c<li>d{:catch e}{/await}{#each a as const as b}{/each}', []],
    ['{#if a}', ['nothing closes {#if}']],
    ['{a', ["nothing closes '{'"]],
  ])('%j has the errors %j', async (text, faults) => {
    expect(await faultsOf('a.svelte', text)).toEqual(faults);
  });
});

test.each(['a.vue', 'a.svelte'])('no text of %s is lost', async (path) => {
  const pieces = fc.constantFrom(
    ...'<>{}"\'`/=()a \n',
    ...['<template>', '<b ', '</b>', '/>', '{{', '}}', ':a="', 'v-for="', ' in ', ' as ', '<script>', '</script>'],
    ...['{#if ', '{#each ', '{#await ', '{:else}', '{/if}', '{/each}', '<!--', '-->', '<pre>', 'class="', '//'],
  );
  const keepsAll = async (parts) => {
    const text = `<template>${parts.join('')}`;
    return nonSpaceInLeaves(await parse(path, text)) === withoutWhiteSpace(text);
  };
  await fc.assert(fc.asyncProperty(fc.array(pieces, { maxLength: 30, size: 'max' }), keepsAll), FUZZING);
});
