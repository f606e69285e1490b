import { expect, test } from 'vitest';
import {
  copied,
  describeInBrowser,
  dragOver,
  isUncovered,
  lowContrasts,
  settled,
  styleOf,
  topOf,
} from '../../support/browser.js';
import { sdiff } from '../../support/command.js';
import { makeRepository } from '../../support/repository.js';
import { STORY } from '../../support/story.js';
import { functions, lines, pythonFunction, view } from '../../support/views.js';

const numbered = (count, line) => lines(...Array.from({ length: count }, (_, nth) => line(nth + 1)));

/** 200 lines, with an edit on every 50th. */
const longFile = (name) =>
  [0, 1].map((edit) => numbered(200, (nth) => `${name}${nth} = step(${nth % 50 ? nth : nth + edit})`));

const change = {
  'a.py': [
    functions('load', 'save', 'scan', 'sort'),
    pythonFunction('load', 11) + functions('scan') + pythonFunction('sort', 12),
  ],
  'b.py': [functions('open', 'shut'), functions('open', 'shut', 'save')],
  'c.py': ['x = 1\n', 'x=1\n'],
};
const mixed = {
  'clash.py': ['rate = 1\ntotal = rate * 2\nrate = 5\n', 'rate = 1\nrate = 5\ntotal = rate * 2\n'],
  'calm.py': ['first = 1\nsecond = 2\nthird = 3\n', 'second = 2\nthird = 3\nfirst = 1\n'],
  'long.py': longFile('x'),
  'longer.py': longFile('y'),
};
const pageOf = (files, options) => view(files, { format: 'html', ...options });

const fileOf = (page, path) => page.locator(`[id="/${path}"]`);
const lineOf = (page, path, number, side = 'new') =>
  fileOf(page, path).locator(`.line.${side}:has(> [data-line="${number}"])`);
const visibleTexts = (page, selector) => page.locator(`${selector}:visible`).allInnerTexts();

describeInBrowser('the page of a diff', (open) => {
  test('gives the verdict, lists the files and marks tokens', async () => {
    const page = await open(await pageOf(change));
    expect(await page.textContent('h1')).toBe('3 files: 1 formatting only, 2 changed');
    expect(await page.locator('nav a span').allTextContents()).toEqual(['a.py', 'b.py', 'c.py']);
    expect(await page.locator('del').allTextContents()).toEqual(['10', '10']);
    expect(await page.locator('ins').allTextContents()).toEqual(['11', '12']);
  });

  test("of a log has each commit with its message, and links stay within their commit's files", async () => {
    const { folder: cwd, ids } = makeRepository(STORY.with(4, { ...STORY[4], message: '<b>greet</b>' }));
    const page = await open(sdiff(['--log', '--format=html'], { cwd }).stdout);
    expect(await page.locator('.introduction pre').allTextContents()).toEqual(
      ['<b>greet</b>', 'move', 'format', 'lower', 'start'].map((message) => `${message}\n`),
    );
    await page.locator('a.label').first().click();
    await expect.poll(() => page.locator('.file:has(.target)').getAttribute('id')).toMatch(ids.move.slice(0, 8));
    await page.locator('nav p a').last().click();
    await expect.poll(() => isUncovered(page.locator('.introduction h2').last())).toBe(true);
    expect(await lowContrasts(page)).toEqual([]);
  });

  test.each([1200, 800])('copied code is the text of one side, in a window of %d pixels', async (width) => {
    const [old, now] = [
      lines('keep = 1', 'gone(a)', '', 'text = "a b"', 'first = 1', 'second = 2', 'end = 0'),
      lines('keep = 1', 'while x: pass', '', 'text = "a\tb\u200b"', 'second = 2', 'first = 1', 'end = 0'),
    ];
    const page = await open(await pageOf({ 'a.py': [old, now] }), { viewport: { width, height: 500 } });
    const code = (number, side) => lineOf(page, 'a.py', number, side).locator('code');
    await dragOver(code(1), code(7));
    expect(await copied(page)).toBe(now.trimEnd());
    await page.click('h1');
    await dragOver(code(2, 'old'), code(4, 'old'));
    expect(await copied(page)).toBe('gone(a)\n\ntext = "a b"');
  });

  test('shows more context on demand, up to the whole file', async () => {
    const page = await open(await pageOf(mixed));
    const file = fileOf(page, 'long.py');
    await lineOf(page, 'long.py', 50).scrollIntoViewIfNeeded();
    const previous = file.getByRole('button', { name: 'Previous 20' }).first();
    await previous.scrollIntoViewIfNeeded();
    const before = await topOf(lineOf(page, 'long.py', 50));
    await previous.click();
    await lineOf(page, 'long.py', 27).waitFor({ state: 'attached' });
    expect(await lineOf(page, 'long.py', 26).count()).toBe(0);
    expect(await topOf(lineOf(page, 'long.py', 50))).toBeCloseTo(before, -0.5);
    await file.getByRole('button', { name: 'Whole file' }).click();
    await expect.poll(() => file.locator('.gap').count()).toBe(0);
    for (const [nth, side] of ['old', 'new'].entries()) {
      expect(lines(...(await file.locator(`.${side} code`).allTextContents()))).toBe(mixed['long.py'][nth]);
    }
  });

  test('leaves out the context of a file for which it has no room, and says so', async () => {
    const huge = (last) => numbered(4100, (nth) => `${nth} ${'x'.repeat(1000)}`) + last;
    const html = await pageOf({ 'huge.txt': [huge('a\n'), huge('b\n')], 'long.py': longFile('x') });
    const page = await open(html);
    expect(html.length).toBeLessThan(100_000);
    expect(await fileOf(page, 'huge.txt').textContent()).toContain('4,097 unchanged lines left out');
    expect(await fileOf(page, 'long.py').locator('.gap').count()).toBe(4);
  });

  test('a line has a link, which opens the fold around it', async () => {
    const html = await pageOf(mixed);
    const page = await open(html);
    await lineOf(page, 'long.py', 100, 'old').locator('a').click();
    expect(page.url()).toMatch(/#\/long\.py:old-100$/);
    const linked = await open(html, {}, '#/longer.py:125');
    await linked.waitForSelector('.target');
    await settled(linked);
    expect(await linked.textContent('.target')).toBe('y125 = step(125)');
    expect(await isUncovered(linked.locator('.target'))).toBe(true);
  });

  test('a move leads to its other end, and Back returns to where the reader was', async () => {
    const page = await open(await pageOf({ '0.py': longFile('w'), ...change, 'a1.py': longFile('x') }));
    const label = page.getByRole('link', { name: 'moved to b.py:19' });
    await label.scrollIntoViewIfNeeded();
    const before = await topOf(label);
    await label.click();
    expect(await page.textContent('.target')).toBe('def save(save_items):');
    await fileOf(page, '0.py').locator('.whole').dispatchEvent('click');
    await expect.poll(() => fileOf(page, '0.py').locator('.gap').count()).toBe(0);
    await page.goBack();
    expect(await topOf(label)).toBeCloseTo(before, -0.5);
    await page.goForward();
    await settled(page);
    expect(await isUncovered(page.locator('.target'))).toBe(true);
  });

  test('a file whose edits are all folded says what they are, and opens them', async () => {
    const calls = (count) =>
      ['min', 'max'].map((name) => numbered(10 * count, (nth) => (nth % 10 ? `pause${nth}()` : `${name}(a, ${nth})`)));
    const page = await open(await pageOf({ 'a.py': calls(9), 'b.py': calls(2) }));
    const file = fileOf(page, 'b.py');
    expect(await file.locator('.footnote').textContent()).toContain('"min" replaced by "max" on lines 10, 20');
    await file.locator('.footnote button').click();
    await expect.poll(() => file.locator('ins').allTextContents()).toEqual(['max', 'max']);
  });

  test('a generated file is closed, and opens', async () => {
    const page = await open(
      await pageOf({ 'go.sum': [`module v1\n${'gone\n'.repeat(20)}`, 'module v2\n'], 'z.py': ['', 'x\n'] }),
    );
    expect(await page.isVisible('ins')).toBe(false);
    await page.click('h2 button');
    expect(await page.innerText('ins')).toBe('v2');
  });

  test('a clipped line opens', async () => {
    const data = (middle) => `x = [${'1, '.repeat(900)}${middle}]\n`;
    const page = await open(await pageOf({ 'a.py': [data(2), data(3)] }));
    const code = page.locator('.new code');
    expect((await code.textContent()).length).toBeLessThan(100);
    await code.locator('button').click();
    expect(await code.textContent()).toBe(data(3).trimEnd());
  });

  test('harmless moves hide apart from conflicts, and files, counts and links follow', async () => {
    const page = await open(await pageOf(mixed));
    await page.getByLabel('1 moved harmlessly').uncheck();
    expect(await visibleTexts(page, 'nav a span')).toEqual(['clash.py', 'long.py', 'longer.py']);
    expect(await visibleTexts(page, '.file h2')).toEqual(['clash.py', 'long.py', 'longer.py']);
    await page.click('.conflicts a');
    expect(await page.locator('.target').isVisible()).toBe(true);
    await page.getByLabel('1 moved in conflict').uncheck();
    expect(await page.isVisible('.conflicts')).toBe(false);
    await page.getByLabel('8 replaced').uncheck();
    expect(await page.isVisible('#nothing')).toBe(true);
  });

  test('the counts of a file follow the filters', async () => {
    const page = await open(await pageOf(change));
    expect(await visibleTexts(page, 'nav .count')).toEqual(['3', '1']);
    await page.getByLabel('2 replaced').uncheck();
    expect(await visibleTexts(page, 'nav .count')).toEqual(['1', '1']);
    expect(await fileOf(page, 'a.py').locator('.tally').innerText()).not.toContain('replaced');
  });

  test('the controls do not move the page', async () => {
    const page = await open(await pageOf(mixed), {}, '#/longer.py:100');
    await page.waitForSelector('.target');
    const line = lineOf(page, 'longer.py', 97);
    const before = await topOf(line);
    for (const words of ['1 moved harmlessly', '1 moved harmlessly', 'One column']) {
      const { x, y, width, height } = await page.locator('header label', { hasText: words }).boundingBox();
      await page.mouse.click(x + width - 12, y + height / 2);
      expect(await topOf(line)).toBeCloseTo(before, -0.5);
    }
  });

  test('the list finds files, follows the reader, and remembers what was viewed', async () => {
    const page = await open(await pageOf(mixed));
    await page.keyboard.press('/');
    await page.keyboard.type('ger');
    expect(await visibleTexts(page, 'nav a span')).toEqual(['longer.py']);
    await page.keyboard.press('Enter');
    await expect.poll(() => page.textContent('[aria-current] span')).toBe('longer.py');
    await page.keyboard.press('v');
    expect(await fileOf(page, 'longer.py').locator('.body').isVisible()).toBe(false);
    await page.goto(page.url().split('#')[0]);
    expect(await page.textContent('nav output')).toBe('1 of 4 viewed');
    expect(await page.textContent('nav .viewed span')).toBe('longer.py');
  });

  test('keys step through hunks and lines, and link to one', async () => {
    const page = await open(await pageOf({ 'long.py': longFile('x') }));
    const focused = page.locator(':focus');
    const visited = [];
    for (const key of ['n', 'n', 'n', 'p', 'ArrowRight', 'ArrowDown']) {
      await page.keyboard.press(key);
      await settled(page);
      visited.push(await focused.getAttribute('aria-label'));
      expect(await isUncovered(focused)).toBe(true);
    }
    expect(visited).toEqual(['Old line 50', 'Old line 100', 'Old line 150', 'Old line 100', 'Line 100', 'Line 101']);
    await page.keyboard.press('Enter');
    expect(page.url()).toMatch(/#\/long\.py:101$/);
  });

  test('going back by Tab puts nothing under a sticky heading', async () => {
    const page = await open(await pageOf(mixed), {}, '#/longer.py:200');
    await page.waitForSelector('.target');
    for (let presses = 0; presses < 16; presses++) {
      await page.keyboard.press('Shift+Tab');
      await settled(page);
      expect(await isUncovered(page.locator(':focus'))).toBe(true);
    }
  });

  test.each(['light', 'dark'])('all text has a contrast of 4.5 to 1 in the %s theme', async (colorScheme) => {
    const commented = (word) => `say("it is ${word}", 12)  # so ${word} it is, at last\n`;
    const html = await pageOf({ ...change, ...mixed, 'd.py': [commented('old'), commented('new')] });
    expect(await lowContrasts(await open(html, { colorScheme }))).toEqual([]);
  });

  test.each([400, 800])('follows the dark theme, and fits a window of %d pixels', async (width) => {
    const page = await open(await pageOf(change), { colorScheme: 'dark', viewport: { width, height: 600 } });
    expect(await styleOf(page.locator('body'), 'color')).toBe('rgb(221, 227, 234)');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  });

  test("keeps users' text as text, folded or not", async () => {
    const text = '</code></script><b id="made">&amp;';
    const same = [text, 'a', 'b', 'c'];
    const page = await open(await pageOf({ '<i id="made">.txt': [lines(...same), lines(...same, text, 'x\u202ey')] }));
    await page.click('.gap button');
    await expect.poll(() => page.locator('.new code').allTextContents()).toEqual([...same, text, 'x<U+202E>y']);
    expect(await page.locator('#made').count()).toBe(0);
    expect(await page.textContent('h1')).toBe('<i id="made">.txt');
  });
});
