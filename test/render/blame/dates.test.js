import { expect, test } from 'vitest';
import { dateFormat } from '../../../src/render/blame/dates.ts';
import { run } from '../../support/command.js';
import { makeRepository } from '../../support/repository.js';

const MOMENT = { time: 1_714_607_340, zone: '-0330' };
const { folder: cwd } = makeRepository([]);
run('git', ['commit', '--allow-empty', '-m', 'One', `--date=${MOMENT.time} ${MOMENT.zone}`], { cwd });

const byGit = (format, env) =>
  run('git', ['log', '--format=%ad', `--date=${format}`], { cwd, env: { LC_ALL: 'C', ...env } }).stdout.trimEnd();

test.each([
  'short',
  'iso',
  'iso-strict',
  'rfc',
  'default',
  'raw',
  'unix',
  'local',
  'iso-local',
  'format:%e %B %y, %I:%M %p %%',
  'format:%c|%x|%X|%r|%h|%k|%l|%u|%w|%D|%R|%t.',
])('--date=%s is written as by git', (format) => expect(dateFormat(format)(MOMENT)).toBe(byGit(format)));

test.each([30, 3000, 100_000, 9 * 86_400, 40 * 86_400, 200 * 86_400, 400 * 86_400, 730 * 86_400, 3650 * 86_400])(
  'an age of %i s is worded as by git',
  (age) => {
    const now = MOMENT.time + age;
    expect(dateFormat('relative', new Date(now * 1000))(MOMENT)).toBe(
      byGit('relative', { GIT_TEST_DATE_NOW: `${now}` }),
    );
  },
);

test.each([3000, 2 * 86_400, 40 * 86_400, 400 * 86_400])('--date=human is as by git after %i s', (age) => {
  const now = MOMENT.time + age;
  expect(dateFormat('human', new Date(now * 1000))(MOMENT)).toBe(byGit('human', { GIT_TEST_DATE_NOW: `${now}` }));
});
