import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { Script } from 'node:vm';
import { parsers as acorn } from 'prettier/plugins/acorn';
import { parsers as typescript } from 'prettier/plugins/typescript';

// A judge gives each of some texts its meaning: a string that is equal for two texts if the language's own parser
// sees no difference, or null if that parser refuses the text.

const judgeFile = (name) => path.join(import.meta.dirname, 'judges', name);

function outputOf(program, args, input) {
  const { status, stdout, stderr } = spawnSync(program, args, { input, encoding: 'utf8', maxBuffer: Infinity });
  if (status !== 0) throw new Error(`${program} failed: ${stderr}`);
  return stdout;
}

const inBatch = (program, ...args) => ({
  program,
  meaningsOf: (texts) => JSON.parse(outputOf(program, args, JSON.stringify(texts))),
});

const oneByOne = (program, args, tidy) => ({
  program,
  meaningsOf: (texts) =>
    texts.map((input) => {
      // Through `cat`, because the input that Node gives a child is a socket, which `/dev/stdin` cannot open.
      const line = ['-c', 'cat | "$@"', 'sh', program, ...args];
      const { status, stdout, stderr } = spawnSync('sh', line, { input, encoding: 'utf8' });
      return status === 0 && !/here-document/.test(stderr) ? tidy(stdout, input) : null;
    }),
});

const POSITIONS = /^(start|end|range|loc|raw|comments|tokens|extra|__\w+)$/;

const membersOf = ({ type, types }) => types.flatMap((each) => (each.type === type ? membersOf(each) : each));

/** An ESTree without what only tells how it was written. */
function plainTree(key, value) {
  if (POSITIONS.test(key)) return undefined;
  if (typeof value === 'bigint') return String(value);
  if (key === 'flags') return [...value].sort().join('');
  if (Array.isArray(value)) return value.filter((each) => each?.type !== 'EmptyStatement');
  if (/^TS(Union|Intersection)Type$/.test(value?.type)) return { type: value.type, types: membersOf(value) };
  if (value?.key && !value.computed) return { ...value, key: String(value.key.name ?? value.key.value) };
  return value;
}

const inProcess = (parser, check = () => {}) => ({
  program: process.execPath,
  meaningsOf: (texts) =>
    texts.map((text) => {
      try {
        check(text);
        return JSON.stringify(parser.parse(text, { filepath: 'sample.ts' }), plainTree);
      } catch {
        return null;
      }
    }),
});

const shebangOf = (text) => /^#!.*/.exec(text)?.[0].trimEnd() ?? '';

export const JUDGES = {
  python: inBatch('python3', judgeFile('python.py')),
  // V8 says what is valid, since acorn as prettier sets it up is lenient.
  javascript: inProcess(acorn.acorn, (text) => new Script(text)),
  typescript: inProcess(typescript.typescript),
  c: oneByOne('gcc', ['-S', '-w', '-x', 'c', '-o', '-', '-'], (assembly) => assembly),
  // Bash prints arithmetic as it was written.
  bash: oneByOne('bash', ['--pretty-print', '/dev/stdin'], (printed, text) =>
    (shebangOf(text) + printed)
      .replace(/\(\(.*\)\)/gs, (sum) => sum.replace(/\s/g, ''))
      .replace(/(?:; |;?\n)\s*/g, '\n')
      .trim(),
  ),
  perl: oneByOne('perl', ['-MO=Deparse,-p'], (printed) => printed),
  yaml: inBatch('ruby', judgeFile('yaml.rb')),
  ruby: inBatch('ruby', judgeFile('ruby.rb')),
  go: inBatch('go', 'run', judgeFile('judge.go')),
  java: {
    program: 'javac',
    meaningsOf: (texts) =>
      outputOf('java', [judgeFile('Judge.java')], texts.map((text) => `${text}\0`).join(''))
        .split('\n', texts.length)
        .map((line) => line || null),
  },
};

export const isInstalled = ({ program }) => !spawnSync(program, ['--version']).error;
