// Makes docs/images from the three versions in docs/example. Usage: node scripts/screenshots.js [CHROMIUM]
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';

const SUMMARIES = ['Add the store', 'Back off when the store is busy', 'Tidy the store'];

const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'sdiff-example-'));
const run = (program, ...args) => execFileSync(program, args, { cwd, encoding: 'utf8' });
const pageOf = (command, ...args) => run(process.execPath, path.resolve(`bin/${command}.js`), '--format=html', ...args);

run('git', 'init', '--quiet');
for (const [nth, summary] of SUMMARIES.entries()) {
  const [name, email] = [`User${nth + 1}`, `user${nth + 1}@example.com`];
  fs.cpSync(`docs/example/${nth + 1}`, cwd, { recursive: true });
  run('git', 'add', '.');
  run(
    'git',
    '-c',
    `user.name=${name}`,
    '-c',
    `user.email=${email}`,
    'commit',
    '-m',
    summary,
    `--date=2024-05-0${nth + 1}T12:00Z`,
  );
}

async function open(page, html) {
  const file = path.join(cwd, 'page.html');
  fs.writeFileSync(file, html);
  await page.goto(pathToFileURL(file).href);
}

const browser = await chromium.launch({ executablePath: process.argv[2] ?? '/usr/bin/chromium' });
const diff = await browser.newPage({ viewport: { width: 1360, height: 880 } });
await open(diff, pageOf('sdiff', '--git', 'HEAD~2', 'HEAD'));
await diff.screenshot({ path: 'docs/images/sdiff.png' });
const blame = await browser.newPage({ viewport: { width: 1000, height: 520 }, colorScheme: 'dark' });
await open(blame, pageOf('sblame', '--no-cache', 'store.py'));
await blame.locator('code [data-commit]', { hasText: '**' }).click();
await blame.screenshot({ path: 'docs/images/sblame.png' });
await browser.close();
fs.rmSync(cwd, { recursive: true });
