import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll } from 'vitest';

const scratch = realpathSync(mkdtempSync(path.join(tmpdir(), 'sdiff-test-')));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

// Neither the settings nor the cache of whoever runs the tests may take part, in this process or in its children.
for (const name of Object.keys(process.env)) {
  if (/^(GIT_|SDIFF_|(NO_COLOR|FORCE_COLOR|COLUMNS|PAGER)$)/.test(name)) delete process.env[name];
}
Object.assign(process.env, {
  GIT_CONFIG_GLOBAL: path.join(scratch, 'gitconfig'),
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_CEILING_DIRECTORIES: scratch,
  XDG_CACHE_HOME: path.join(scratch, 'cache'),
  XDG_CONFIG_HOME: path.join(scratch, 'config'),
});
writeFileSync(process.env.GIT_CONFIG_GLOBAL, '[user]\nname = Tester\nemail = tester@example.com\n');

/** The time of the first commit, in seconds. Each later one is a day newer. */
export const FIRST_TIME = 1_700_000_000;
const DAY = 86_400;

/** Writes `{path: content}` into a folder. Null deletes a file. */
export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name);
    mkdirSync(path.dirname(file), { recursive: true });
    if (content === null) rmSync(file);
    else writeFileSync(file, content);
  }
}

/** A new folder with these files, removed after the tests. */
export function makeFolder(files = {}) {
  const folder = mkdtempSync(path.join(scratch, 'folder-'));
  writeFiles(folder, files);
  return folder;
}

/** Runs git and gives its output without the last line end. */
export const git = (folder, ...args) =>
  execFileSync('git', args, { cwd: folder, encoding: 'utf8', stdio: 'pipe', maxBuffer: Infinity }).replace(/\n$/, '');

/**
 * Builds a repository, with the last commit checked out as `main`. A commit is
 * `{name?, parents?, author?, email?, message?, time?, files}`:
 * - `name` is its tag and its key in `ids`: `c1`, `c2`… by default.
 * - `parents` are names, and default to the commit before it in the list.
 * - `author` is `User1`, `User2`… by default.
 * - `files` are its changes to the first parent: a content, `{content, mode}`, or null to delete.
 */
export function makeRepository(commits, { objectFormat = 'sha1' } = {}) {
  const folder = makeFolder();
  git(folder, 'init', '--quiet', '--initial-branch=main', `--object-format=${objectFormat}`);
  const names = commits.map((commit, at) => commit.name ?? `c${at + 1}`);
  const ids = {};
  if (commits.length > 0) {
    const stream = commits.flatMap((commit, at) => importCommands(commit, at, names));
    const input = Buffer.concat(stream.map((part) => Buffer.from(part)));
    const output = execFileSync('git', ['fast-import', '--quiet'], { cwd: folder, input, encoding: 'utf8' });
    for (const [at, id] of output.trim().split('\n').entries()) ids[names[at]] = id;
    git(folder, 'reset', '--quiet', '--hard', ids[names.at(-1)]);
  }
  return { folder, ids, git: (...args) => git(folder, ...args), write: (files) => writeFiles(folder, files) };
}

function importCommands(commit, at, names) {
  const { author = `User${at + 1}`, message = names[at], time = FIRST_TIME + at * DAY, files = {} } = commit;
  const { email = `${author.toLowerCase().replace(/\W/g, '')}@example.com` } = commit;
  const parents = commit.parents ?? names.slice(Math.max(at - 1, 0), at);
  return [
    `commit refs/tags/${names[at]}\nmark :${at + 1}\ncommitter ${author} <${email}> ${time} +0000\n`,
    ...data(`${message}\n`),
    ...parents.map((parent, order) => `${order ? 'merge' : 'from'} :${names.indexOf(parent) + 1}\n`),
    ...Object.entries(files).flatMap(([name, file]) => fileCommands(JSON.stringify(name), file)),
    `\nget-mark :${at + 1}\n`,
  ];
}

function fileCommands(name, file) {
  if (file === null) return [`D ${name}\n`];
  const { content = file, mode = '100644' } = file;
  // The content of a submodule is the id of its commit.
  return mode === '160000' ? [`M ${mode} ${content} ${name}\n`] : [`M ${mode} inline ${name}\n`, ...data(content)];
}

const data = (content) => [`data ${Buffer.byteLength(content)}\n`, content, '\n'];
