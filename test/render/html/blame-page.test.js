import { expect, test } from 'vitest';
import { describeInBrowser, styleOf } from '../../support/browser.js';
import { sblame } from '../../support/command.js';
import { makeRepository } from '../../support/repository.js';

function pageOf(commits, ...args) {
  const { folder } = makeRepository(commits);
  return sblame(['--format', 'html', ...args, 'a.py'], { cwd: folder }).stdout;
}

const history = [
  { message: 'Write the settings', files: { 'a.py': 'processes = 1\nthreads = 8\nlimit = 30\n' } },
  { message: 'Use two processes', files: { 'a.py': 'processes = 2\nthreads = 8\nlimit = 30\n' } },
  { message: 'Reorder', files: { 'a.py': 'threads = 8\nlimit = 30\nprocesses = 2\n' } },
];

describeInBrowser('the page of a blame', (open) => {
  const token = (page, text) => page.locator('code [data-commit]', { hasText: text });

  test('shows the file, its owners and their shares', async () => {
    const page = await open(pageOf(history));
    expect(await page.locator('main code').allTextContents()).toEqual(['threads = 8', 'limit = 30', 'processes = 2']);
    expect(await page.locator('.owner b').allTextContents()).toEqual(['User1']);
    expect(await page.locator('.legend button').allTextContents()).toEqual(['User1 96.4%', 'User2 3.6%']);
  });

  test('tells of the commit on hover', async () => {
    const page = await open(pageOf(history));
    await token(page, '2').hover();
    expect(await page.innerText('aside')).toMatch(/Use two processes\s+User2 <user2@example.com>.*Moved by User3/s);
    await page.hover('h1');
    expect(await page.isVisible('aside')).toBe(false);
  });

  test('tints by author or by age, and picks out one author', async () => {
    const page = await open(pageOf(history), { colorScheme: 'dark' });
    const tints = () => Promise.all(['processes', '2'].map((text) => styleOf(token(page, text), 'backgroundColor')));
    const byAuthor = await tints();
    await page.getByLabel('By age').check();
    expect(new Set([...byAuthor, ...(await tints())]).size).toBe(4);
    await page.getByRole('button', { name: 'User2' }).click();
    expect(await styleOf(token(page, 'processes'), 'opacity')).not.toBe('1');
    expect(await styleOf(token(page, '2'), 'opacity')).toBe('1');
  });

  test('shows only the lines asked for', async () => {
    const page = await open(pageOf(history, '-L2,2'));
    expect(await page.locator('#L2 code, #L1 code, #L3 code').allTextContents()).toEqual(['limit = 30']);
  });

  test("keeps users' text as text", async () => {
    const code = `x = '</span><b id="made">'`;
    const page = await open(
      pageOf([{ author: 'A "B" &amp;', message: '</aside><b id="made">', files: { 'a.py': `${code}\n` } }]),
    );
    expect(await page.locator('#made').count()).toBe(0);
    expect(await page.textContent('main code')).toBe(code);
    expect(await page.textContent('.owner b')).toBe('A "B" &amp;');
  });
});
