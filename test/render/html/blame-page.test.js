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
import { sblame } from '../../support/command.js';
import { makeRepository } from '../../support/repository.js';

function pageOf(commits, ...args) {
  const { folder } = makeRepository(commits);
  return sblame(['--format', 'html', ...args, 'a.py'], { cwd: folder }).stdout;
}

const history = [
  { message: 'Write the settings', files: { 'a.py': 'processes = 1\nthreads = 8\nlimit = 30\n' } },
  {
    message: 'Use two processes\n\nOne was too slow.\n  It is <quicker> now.',
    files: { 'a.py': 'processes = 2\nthreads = 8\nlimit = 30\n' },
  },
  { message: 'Reorder', files: { 'a.py': 'threads = 8\nlimit = 30\nprocesses = 2\n' } },
];

const NO_TINT = 'rgba(0, 0, 0, 0)';

let crowd;

/** A file of 200 lines, to which each of eleven more authors gave two, 100 lines apart. */
function crowdPage() {
  const lineOf = (authors, line) => {
    const nth = (line % 100) / 6;
    return Number.isInteger(nth) && nth > 0 && nth <= authors
      ? `if Author${nth}: say${line}("a", 1)  # so`
      : `x${line}`;
  };
  const commitOf = (_, nth) => ({
    author: `Author${nth}`,
    files: { 'a.py': Array.from({ length: 200 }, (_, line) => `${lineOf(nth, line)}\n`).join('') },
  });
  crowd ??= pageOf(Array.from({ length: 12 }, commitOf));
  return crowd;
}

describeInBrowser('the page of a blame', (open) => {
  const token = (page, text) => page.locator('code [data-commit]', { hasText: text });

  test('shows the file, its owners and their shares', async () => {
    const page = await open(pageOf(history));
    expect(await page.locator('main code').allTextContents()).toEqual(['threads = 8', 'limit = 30', 'processes = 2']);
    expect(await page.locator('.owner b').allTextContents()).toEqual(['User1', 'User2']);
    expect(await page.locator('.legend button').allTextContents()).toEqual(['User1 96.4%', 'User2 3.6%']);
  });

  test('tells of the commit on hover', async () => {
    const page = await open(pageOf(history));
    await token(page, '2').hover();
    expect(await page.innerText('#card')).toMatch(/Use two processes\s+User2 <user2@example.com>.*Moved by User3/s);
    await page.hover('h1');
    expect(await page.isVisible('#card')).toBe(false);
  });

  test('tints by author or by age, and picks out one author', async () => {
    const page = await open(pageOf(history), { colorScheme: 'dark' });
    const tints = () => Promise.all(['processes', '2'].map((text) => styleOf(token(page, text), 'backgroundColor')));
    const byAuthor = await tints();
    await page.getByLabel('By age').check();
    expect(new Set([...byAuthor, ...(await tints())]).size).toBe(4);
    await page.getByRole('button', { name: 'User2' }).click();
    expect((await tints()).map((tint) => tint === NO_TINT)).toEqual([true, false]);
  });

  test('the tint by age has a scale of dates, which moves nothing', async () => {
    const page = await open(crowdPage());
    const before = await topOf(page.locator('#L1'));
    expect(await page.isVisible('.scale')).toBe(false);
    await page.getByLabel('By age').check();
    const dates = await page.locator('.scale time:visible').allTextContents();
    const owners = await page.locator('.owner time').allTextContents();
    expect([dates.length, dates[0], dates.at(-1)]).toEqual([4, owners.toSorted()[0], owners.toSorted().at(-1)]);
    expect(await topOf(page.locator('#L1'))).toBe(before);
  });

  test('any author can be chosen, and their code stepped through', async () => {
    const page = await open(crowdPage());
    const label = await page.locator('option').last().textContent();
    const [name] = label.split(' ');
    await page.selectOption('select', { label });
    const tintOf = (text) => styleOf(token(page, `${text}:`).first(), 'backgroundColor');
    expect([await tintOf(name), await tintOf('Author10')].map((tint) => tint === NO_TINT)).toEqual([false, true]);
    await page.click('h1');
    await page.keyboard.press('n');
    expect(await page.textContent(':focus')).toContain(name);
  });

  test('a click pins a commit, with its whole message and its id to copy', async () => {
    const page = await open(pageOf(history));
    await token(page, '2').click();
    expect(await page.textContent('#pinned pre')).toBe('One was too slow.\n  It is <quicker> now.\n');
    await page.click('#copy');
    expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/^[0-9a-f]{40}$/);
    await page.keyboard.press('Escape');
    expect(await page.isVisible('#pinned')).toBe(false);
  });

  test('the pinned commit stays on scrolling, and leads through all that it owns without covering it', async () => {
    const page = await open(crowdPage(), { viewport: { width: 800, height: 600 } });
    await token(page, 'Author3').first().click();
    expect(await page.locator('.owned a').allTextContents()).toEqual(['19', '119']);
    const button = await page.locator('#next').boundingBox();
    for (const [place, line] of [
      ['2 of 2', 119],
      ['1 of 2', 19],
    ]) {
      await page.click('#next');
      await settled(page);
      expect(await page.textContent('#pinned output')).toBe(place);
      expect(await isUncovered(page.locator(`#L${line} code [data-commit]`).first())).toBe(true);
      expect(await page.locator('#next').boundingBox()).toEqual(button);
    }
  });

  test('tokens and their cards can be reached by keyboard', async () => {
    const page = await open(pageOf(history));
    while ((await page.locator('main :focus').count()) === 0) await page.keyboard.press('Tab');
    for (const key of ['ArrowDown', 'ArrowDown', 'ArrowRight']) await page.keyboard.press(key);
    expect(await page.innerText('#card')).toContain('Use two processes');
    await page.keyboard.press('Enter');
    expect(await page.innerText('#pinned')).toContain('One was too slow.');
    await page.keyboard.press('l');
    expect(page.url()).toMatch(/#L3$/);
  });

  test('a card stays with its token on scrolling', async () => {
    const page = await open(crowdPage());
    while ((await page.locator('main :focus').count()) === 0) await page.keyboard.press('Tab');
    for (let presses = 0; presses < 8; presses++) await page.keyboard.press('ArrowDown');
    const before = await topOf(page.locator('#card'));
    await page.evaluate(() => window.scrollBy(0, 50));
    expect(await topOf(page.locator('#card'))).toBeCloseTo(before - 50, 0);
  });

  test('a link shows its line clear of the header, and Back returns', async () => {
    const page = await open(crowdPage(), {}, '#L119');
    await settled(page);
    const before = await topOf(page.locator('#L119'));
    expect(await isUncovered(page.locator('#L119 code'))).toBe(true);
    await page.click('#L119 code [data-commit]');
    await page.click('.owned a');
    expect(await page.getAttribute('.target', 'id')).toBe('L19');
    await page.goBack();
    expect(await topOf(page.locator('#L119'))).toBeCloseTo(before, 0);
  });

  test("copied code is the file's text", async () => {
    const text = 'a = 1\n\nif a:\n\tb = "\u200b"';
    const page = await open(pageOf([{ files: { 'a.py': 'a = 1\n' } }, { files: { 'a.py': `${text}\n` } }]));
    await dragOver(page.locator('#L1 code'), page.locator('#L4 code'));
    expect(await copied(page)).toBe(text);
    expect(await page.isVisible('#pinned')).toBe(false);
  });

  test.each(['light', 'dark'])('all text has a contrast of 4.5 to 1 in the %s theme', async (colorScheme) => {
    const page = await open(crowdPage(), { colorScheme, viewport: { width: 800, height: 600 } });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(800);
    await token(page, 'Author3').first().click();
    expect(await lowContrasts(page)).toEqual([]);
    await page.getByLabel('By age').check();
    expect(await lowContrasts(page)).toEqual([]);
    await page.getByRole('button', { name: 'Author3' }).click();
    expect(await lowContrasts(page)).toEqual([]);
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

describeInBrowser('the policy of a page', (open) => {
  test('lets no script run but its own', async () => {
    const page = await open(pageOf(history));
    // The browser logs the refusal as an error, which would fail the test.
    page.removeAllListeners('console');
    const hasRun = await page.evaluate(() => {
      document.body.append(Object.assign(document.createElement('script'), { text: 'window.hasRun = true' }));
      return window.hasRun === true;
    });
    expect(hasRun).toBe(false);
  });
});
