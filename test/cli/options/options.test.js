import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { splitArguments } from '../../../src/cli/options/split.ts';
import { valuesOf } from '../../../src/cli/options/values.ts';
import { SDIFF } from '../../../src/cli/sdiff-command.ts';
import { Trouble } from '../../../src/errors/trouble.ts';
import { FUZZING } from '../../support/fuzzing.js';

const COMMAND = {
  options: {
    email: { short: 'e' },
    'no-cache': {},
    color: { value: 'WHEN', bare: 'always', negated: 'never', choices: ['always', 'never'] },
    C: { value: 'N', bare: '', repeatable: true },
    L: { value: 'RANGE', repeatable: true },
    unified: { short: 'U', value: 'N', minimum: 0 },
    label: { value: 'PATH' },
  },
};

async function parse(command, args) {
  const { settings, operands, afterDashes } = splitArguments(command, args);
  return { options: await valuesOf(command.options, settings), operands, afterDashes };
}

describe('a command line', () => {
  it.each([
    [['-e', 'true'], { email: true }, ['true']],
    [['--email', '--no-email', '--no-cache'], { email: false, 'no-cache': true }, []],
    [['--color', 'never'], { color: 'always' }, ['never']],
    [['--color', '--no-color'], { color: 'never' }, []],
    [['-C', '-C20', '5'], { C: ['', '20'] }, ['5']],
    [['-eL/a/,+2', '-L', '-3', '-L 1,2'], { email: true, L: ['/a/,+2', '-3', ' 1,2'] }, []],
    [['-U1', '-', '--unified=007'], { unified: 7 }, ['-']],
    [['--label', '0x10', '1e3'], { label: '0x10' }, ['1e3']],
  ])('%j is read as git would', async (args, options, operands) => {
    expect(await parse(COMMAND, args)).toEqual({ options, operands, afterDashes: null });
  });

  it('keeps any value and any name after --', async () => {
    const property = fc.asyncProperty(
      fc.string({ unit: 'binary-ascii' }),
      fc.array(fc.string()),
      async (label, names) => {
        const line = await parse(COMMAND, ['--label', label, '-L', label, '--', ...names]);
        expect(line).toEqual({ options: { label, L: [label] }, operands: [], afterDashes: names });
      },
    );
    await fc.assert(property, {
      ...FUZZING,
      examples: [
        ['"a"', []],
        ['', []],
        ['a\nb', []],
        ['--help', []],
      ],
    });
  });

  it('is understood or refused with a message, whatever it holds', async () => {
    const names = [...Object.keys(SDIFF.options), '__proto__', 'constructor', '_', '$0', ''];
    const word = fc.oneof(fc.string({ maxLength: 3 }), fc.constantFrom('json', 'move,copy', '3', 'always', ...names));
    const argument = fc.tuple(
      fc.constantFrom('', '-', '--', '--', '--no-'),
      fc.constantFrom(...names),
      fc.option(word),
    );
    const line = fc.array(
      fc.oneof(
        word,
        argument.map(([dashes, name, value]) => dashes + name + (value ? `=${value}` : '')),
      ),
      { maxLength: 4 },
    );
    const property = fc.asyncProperty(line, (args) =>
      parse(SDIFF, args).then(
        ({ options }) => Object.keys(options).every((name) => Object.hasOwn(SDIFF.options, name)),
        (error) => error instanceof Trouble,
      ),
    );
    await fc.assert(property, FUZZING);
  });
});
