import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { executablePath } from '../support/browser.js';
import { launcher, ROOT, run, shell } from '../support/command.js';
import { makeFolder, makeRepository } from '../support/repository.js';

const vsix = path.join(makeFolder(), 'sblame.vsix');
beforeAll(() => expect(run(process.execPath, ['editors/vscode/build.js', vsix], { cwd: ROOT }).stderr).toBe(''));

test('one command builds the extension', () => {
  const list = 'import sys, zipfile; print(*zipfile.ZipFile(sys.argv[1]).namelist())';
  const { main, contributes } = JSON.parse(readFileSync(path.join(ROOT, 'editors/vscode/manifest.json')));
  const named = ['package.json', main, contributes.grammars[0].path].map((name) => path.posix.join('extension', name));
  expect(run('python3', ['-c', list, vsix]).stdout.split(/\s/)).toEqual(expect.arrayContaining(named));
});

const save = (pause) => `def save(entry, store, retries=5):
    for attempt in range(retries):
        if store.write(entry.key, entry.value):
            return
        time.sleep(${pause})
    raise TimeoutError("the store is busy")
`;
const LOAD = 'def load(key, store):\n    return Entry(key, store.read(key))\n';
const MAIN = 'def main():\n    serve(Store())\n';
const store = (pause) => `import time\n\n\n${LOAD}\n\n${save(pause)}`;

const COMMITS = [
  { message: 'Add the store', files: { 'app.py': `${store('1')}\n\n${MAIN}` } },
  {
    message: 'Back off when the store is busy\n\nRetries at a fixed pace all arrive together.',
    files: { 'app.py': `${store('2**attempt')}\n\n${MAIN}` },
  },
  { message: 'Split off store.py', files: { 'app.py': MAIN, 'store.py': store('2**attempt') } },
];

const SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.colorTheme': 'Dark Modern',
  'workbench.activityBar.location': 'hidden',
  'telemetry.telemetryLevel': 'off',
  'breadcrumbs.enabled': false,
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'chat.disableAIFeatures': true,
  'editor.minimap.enabled': false,
  'editor.lightbulb.enabled': 'off',
  'editor.hover.above': false,
  'extensions.ignoreRecommendations': true,
  'files.autoSave': 'off',
  'git.enabled': false,
};

describe.skipIf(!executablePath || shell('command -v code-server').status !== 0)('in code-server', () => {
  const repository = makeRepository([
    { author: 'User0', time: Date.UTC(2024, 3, 1) / 1000, files: { README: 'A store\n' } },
    ...COMMITS.map((commit, nth) => ({ ...commit, author: `User${nth + 1}`, time: Date.UTC(2024, 4, nth + 1) / 1000 })),
  ]);
  let [server, browser, page] = [];

  beforeAll(async () => {
    // The commands are not on the path, so the setting has to lead to both.
    const bin = makeFolder();
    for (const name of ['sblame', 'git-sdiff']) symlinkSync(launcher(name), path.join(bin, name));
    const HOME = makeFolder({
      'User/settings.json': JSON.stringify(SETTINGS),
      'Machine/settings.json': JSON.stringify({ 'sblame.path': `${bin}/sblame` }),
    });
    const env = { ...process.env, HOME, EXTENSIONS_GALLERY: '{}' };
    const folders = ['--user-data-dir', HOME, '--extensions-dir', `${HOME}/extensions`];
    expect(run('code-server', [...folders, '--install-extension', vsix], { env }).status).toBe(0);
    const disabled = ['telemetry', 'update-check', 'workspace-trust'].map((each) => `--disable-${each}`);
    const args = [...folders, ...disabled, '--auth=none', '--bind-addr=127.0.0.1:0'];
    server = spawn('code-server', args, { env, detached: true, stdio: ['ignore', 'pipe', 'ignore'] });
    let output = '';
    server.stdout.on('data', (text) => {
      output += text;
    });
    const address = await vi.waitFor(() => /http:\/\/127\.0\.0\.1:\d+/.exec(output)[0], 60_000);

    browser = await (await import('playwright-core')).chromium.launch({ executablePath });
    page = await browser.newPage({ viewport: { width: 1040, height: 500 } });
    page.setDefaultTimeout(60_000);
    await page.goto(`${address}/?folder=${repository.folder}`);
    await page.getByRole('treeitem', { name: 'store.py' }).dblclick();
    await page.locator('.view-line').first().waitFor();
    await page.keyboard.press('Control+b');
  });

  afterAll(async () => {
    await browser?.close();
    if (!server) return;
    process.kill(-server.pid);
    await once(server, 'close');
  });

  async function pick(text) {
    await page.keyboard.type(text);
    await page.locator('.quick-input-list .focused', { hasText: text }).waitFor();
    await page.keyboard.press('Enter');
  }

  async function command(title) {
    await page.keyboard.press('F1');
    await pick(title);
  }

  const closeTab = (name) => page.getByRole('tab', { name }).getByRole('button', { name: 'Close' }).click();

  /** It is drawn by a style sheet, so it is in no element's text. */
  const lineOwner = () =>
    page.$$eval('.view-line span', (spans) =>
      spans.map((span) => getComputedStyle(span, '::after').content).find((content) => content !== 'none'),
    );
  const expectLineOwner = (text) => expect.poll(lineOwner, { timeout: 60_000 }).toContain(text);

  test('it shows lenses, the owner of the line, and a hover', async () => {
    await page.locator('.codelens-decoration', { hasText: 'last changed by User2' }).first().waitFor();
    await page.locator('.view-line span span', { hasText: '**' }).click();
    await expectLineOwner('User2, 2024-05-02');
    await command('Show or Focus Hover');
    await page.locator('.monaco-hover', { hasText: 'User2 wrote this on 2024-05-02' }).waitFor();
    // This is how docs/images/vscode.png is made.
    if (process.env.SCREENSHOT)
      await page.screenshot({ path: process.env.SCREENSHOT, clip: { x: 0, y: 35, width: 1040, height: 425 } });
    await page.keyboard.press('Escape');
  });

  test('it opens the history of the function at the cursor, and of a lens', async () => {
    const history = page.locator('[data-uri^="sblame-history:"]');
    for (const open of [
      () => command('Show the History of This Function'),
      () => page.locator('.codelens-decoration a', { hasText: 'last changed by User2' }).last().click(),
    ]) {
      await open();
      await history.getByText(/Back\soff\swhen\sthe\sstore\sis\sbusy/).waitFor();
      await closeTab(/^History/);
      await history.waitFor({ state: 'detached' });
    }
  });

  test('it opens the review page of the commit that owns the line', async () => {
    await command('sblame: Review Changes');
    await page.getByPlaceholder('What to review').waitFor();
    await pick('The commit that owns this line');
    await page.frameLocator('iframe.webview').frameLocator('#active-frame').getByText('time.sleep(').first().waitFor();
    await closeTab(/^Review/);
  });

  test('the owner of the line follows typing, and a commit', async () => {
    await page.locator('.view-line span span', { hasText: '**' }).click();
    await page.keyboard.press('End');
    await page.keyboard.type(' # seconds');
    await expectLineOwner('Not committed yet');
    await page.keyboard.press('Control+s');
    await expect.poll(() => repository.git('diff'), { timeout: 60_000 }).toContain('# seconds');
    repository.git('commit', '-am', 'Name the unit');
    await expectLineOwner('Name the unit');
  });
});
