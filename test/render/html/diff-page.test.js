import { expect, test } from 'vitest';
import { describeInBrowser, styleOf } from '../../support/browser.js';
import { lines, pythonFunction, view } from '../../support/views.js';

const functions = (...names) => names.map((name) => pythonFunction(name)).join('');
const change = {
  'a.py': [
    functions('load', 'save', 'scan', 'sort'),
    pythonFunction('load', 11) + functions('scan') + pythonFunction('sort', 12),
  ],
  'b.py': [functions('open', 'shut'), functions('open', 'shut', 'save')],
  'c.py': ['x = 1\n', 'x=1\n'],
};
const pageOf = (files) => view(files, { format: 'html' });

describeInBrowser('the page of a diff', (open) => {
  test('gives the verdict, lists the files and marks tokens', async () => {
    const page = await open(await pageOf(change));
    expect(await page.textContent('h1')).toBe('3 files: 1 formatting only, 2 changed');
    expect(await page.locator('nav a span').allTextContents()).toEqual(['a.py', 'b.py', 'c.py']);
    expect(await page.locator('del').allTextContents()).toEqual(['10', '10']);
    expect(await page.locator('ins').allTextContents()).toEqual(['11', '12']);
  });

  test('links the ends of a move, whose code unfolds', async () => {
    const page = await open(await pageOf(change));
    await page.click('#M1-old a');
    expect(await page.textContent(':target summary')).toContain('moved from a.py:10');
    const code = page.locator(':target code').first();
    expect(await code.isVisible()).toBe(false);
    await page.locator(':target summary').press('Enter');
    expect(await code.innerText()).toBe('def save(save_items):');
    await page.click('#M1-new a');
    expect(page.url()).toMatch(/#M1-old$/);
  });

  test('filters by kind of edit', async () => {
    const page = await open(await pageOf(change));
    const visible = (selector) => page.locator(`${selector}:visible`).count();
    await page.getByLabel('2 replaced').uncheck();
    expect([await visible('ins:not(.off)'), await visible('.note')]).toEqual([0, 2]);
    expect(await visible('.hunk[data-kinds=replace]')).toBe(0);
    await page.getByLabel('2 replaced').check();
    await page.getByLabel('1 moved').uncheck();
    expect([await visible('ins:not(.off)'), await visible('.note')]).toEqual([2, 0]);
  });

  test('steps through the hunks by key', async () => {
    const page = await open(await pageOf(change));
    const visited = [];
    for (const key of 'nnnp') {
      await page.keyboard.press(key);
      visited.push(await page.evaluate(() => [...document.querySelectorAll('.hunk')].indexOf(document.activeElement)));
    }
    expect(visited).toEqual([0, 1, 2, 1]);
  });

  test('follows the dark theme, and fits a narrow window', async () => {
    const html = await pageOf(change);
    const [light, dark] = [
      await open(html),
      await open(html, { colorScheme: 'dark', viewport: { width: 400, height: 600 } }),
    ];
    expect(await styleOf(dark.locator('body'), 'color')).not.toBe(await styleOf(light.locator('body'), 'color'));
    expect(await dark.evaluate(() => document.documentElement.scrollWidth)).toBe(400);
  });

  test("keeps users' text as text", async () => {
    const text = '</code></script><b id="made">&amp;';
    const page = await open(await pageOf({ '<i id="made">.txt': [lines('a'), lines('a', text, 'x\u202ey')] }));
    expect(await page.locator('#made').count()).toBe(0);
    expect(await page.textContent('h1')).toBe('<i id="made">.txt');
    expect(await page.locator('.new code').allTextContents()).toEqual(['a', text, 'x<U+202E>y']);
  });
});
