import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseCommandLine } from '../../../src/cli/options/parse.ts';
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
  number: 'unified',
};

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
    [['-eCC20C'], { email: true, C: ['', '20', ''] }, []],
    [['-5', '-eU', '4', 'false'], { email: true, unified: 4 }, ['false']],
    [['--no-cache', '--cache', 'true'], { 'no-cache': false }, ['true']],
    [['--label', '--color', '-L', '-U3', '-L', '--', '-L=1'], { label: '--color', L: ['-U3', '--', '=1'] }, []],
    [['--label="a"', '--L='], { label: '"a"', L: [''] }, []],
  ])('%j is read as git would', (args, options, operands) => {
    expect(parseCommandLine(COMMAND, args)).toEqual({ options, operands, afterDashes: null });
  });

  it.each([
    [['-eU'], '-U needs a value'],
    [['--label'], '--label needs a value'],
    [['--no-cache=1'], '--no-cache takes no value'],
    [['--no-label'], 'unknown option --no-label;'],
    [['-ex'], 'unknown option -x;'],
    [['--_=a'], 'unknown option --_;'],
    [['-U-1'], "--unified takes a whole number from 0; not '-1'"],
    [['--color=blue'], "--color takes always, never; not 'blue'"],
  ])('%j is refused', (args, message) => {
    expect(() => parseCommandLine(COMMAND, args)).toThrow(message);
  });

  it('keeps any value and any name after --', () => {
    const property = fc.property(fc.string({ unit: 'binary-ascii' }), fc.array(fc.string()), (label, names) => {
      const line = parseCommandLine(COMMAND, ['--label', label, '-L', label, '--', ...names]);
      expect(line).toEqual({ options: { label, L: [label] }, operands: [], afterDashes: names });
    });
    fc.assert(property, {
      ...FUZZING,
      examples: [
        ['"a"', []],
        ['', []],
        ['a\nb', []],
        ['--help', []],
      ],
    });
  });

  it('is understood or refused with a message, whatever it holds', () => {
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
    const property = fc.property(line, (args) => {
      try {
        return Object.keys(parseCommandLine(SDIFF, args).options).every((name) => Object.hasOwn(SDIFF.options, name));
      } catch (error) {
        return error instanceof Trouble;
      }
    });
    fc.assert(property, FUZZING);
  });
});
