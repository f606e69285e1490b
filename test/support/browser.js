import { existsSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, afterEach, beforeAll, describe, expect } from 'vitest';
import { makeFolder } from './repository.js';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

const executablePath = (process.env.PATH ?? '')
  .split(path.delimiter)
  .flatMap((folder) => NAMES.map((name) => path.join(folder, name)))
  .find(existsSync);

/**
 * A suite whose tests open pages with `open(html, pageOptions?)`. It is skipped where there is no Chromium, but not in
 * CI. A page that logs an error, or asks for anything but itself, fails its test.
 */
export function describeInBrowser(name, suite) {
  describe.skipIf(!executablePath && !process.env.CI)(name, () => {
    let browser;
    const faults = [];
    beforeAll(async () => {
      if (!executablePath) throw new Error(`none of ${NAMES.join(', ')} is on the PATH`);
      const { chromium } = await import('playwright-core');
      browser = await chromium.launch({ executablePath });
    });
    afterAll(() => browser?.close());
    afterEach(async () => {
      for (const context of browser.contexts()) await context.close();
      expect(faults.splice(0)).toEqual([]);
    });
    suite(async (html, options = {}) => {
      const file = path.join(makeFolder(), 'page.html');
      writeFileSync(file, html);
      const { href } = pathToFileURL(file);
      const page = await browser.newPage({ viewport: { width: 1200, height: 500 }, ...options });
      page.on('pageerror', (error) => faults.push(error.message));
      page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
      page.on('request', (request) => request.url() !== href && faults.push(request.url()));
      await page.goto(href);
      return page;
    });
  });
}

export const styleOf = (locator, property) =>
  locator.evaluate((element, name) => getComputedStyle(element)[name], property);
