import { existsSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, afterEach, beforeAll, describe, expect } from 'vitest';
import { makeFolder } from './repository.js';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

export const executablePath = (process.env.PATH ?? '')
  .split(path.delimiter)
  .flatMap((folder) => NAMES.map((name) => path.join(folder, name)))
  .find(existsSync);

/**
 * A suite whose tests open pages with `open(html, pageOptions?, hash?)`. It is skipped where there is no Chromium, but
 * not in CI. A page that logs an error, or asks for anything but itself, fails its test.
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
    suite(async (html, options = {}, hash = '') => {
      const file = path.join(makeFolder(), 'page.html');
      writeFileSync(file, html);
      const { href } = pathToFileURL(file);
      const page = await browser.newPage({
        viewport: { width: 1200, height: 500 },
        permissions: ['clipboard-read', 'clipboard-write'],
        ...options,
      });
      page.on('pageerror', (error) => faults.push(error.message));
      page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
      page.on('request', (request) => request.url().split('#')[0] !== href && faults.push(request.url()));
      await page.goto(href + hash);
      return page;
    });
  });
}

export const styleOf = (locator, property) =>
  locator.evaluate((element, name) => getComputedStyle(element)[name], property);

/** Waits for the frames in which a page corrects its scrolling. */
export const settled = (page) =>
  page.evaluate(async () => {
    for (let frame = 0; frame < 6; frame++) await new Promise(requestAnimationFrame);
  });

export async function topOf(locator) {
  await settled(locator.page());
  return (await locator.boundingBox()).y;
}

/** Selects with the mouse, from the start of one element to the end of another. */
export async function dragOver(first, last) {
  const { mouse } = first.page();
  const [from, to] = [await first.boundingBox(), await last.boundingBox()];
  await mouse.move(from.x + 1, from.y + from.height / 2);
  await mouse.down();
  await mouse.move(to.x + to.width - 2, to.y + to.height / 2, { steps: 4 });
  await mouse.up();
}

export async function copied(page) {
  await page.keyboard.press('ControlOrMeta+c');
  return page.evaluate(() => navigator.clipboard.readText());
}

/** The texts whose contrast with what lies behind them is under 4.5 to 1, by the formula of WCAG 2. */
export const lowContrasts = (page) =>
  page.evaluate(() => {
    const canvas = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
    const luminanceOf = (layers) => {
      for (const color of layers) {
        canvas.fillStyle = color;
        canvas.fillRect(0, 0, 1, 1);
      }
      const [red, green, blue] = [...canvas.getImageData(0, 0, 1, 1).data]
        .map((byte) => byte / 255)
        .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
      return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
    };
    const behind = (element) =>
      element ? [...behind(element.parentElement), getComputedStyle(element).backgroundColor] : [];
    const hasText = (element) =>
      element.matches('[data-line]') ||
      [...element.childNodes].some((node) => node.nodeName === '#text' && node.data.trim());
    return [...document.body.querySelectorAll(':not(script, style)')].filter(hasText).flatMap((element) => {
      const luminances = [behind(element), [...behind(element), getComputedStyle(element).color]].map(luminanceOf);
      const ratio = (Math.max(...luminances) + 0.05) / (Math.min(...luminances) + 0.05);
      return ratio < 4.5 ? `${ratio.toFixed(1)} ${element.outerHTML.slice(0, 80)}` : [];
    });
  });

/** Whether nothing covers the middle of the element. */
export const isUncovered = (locator) =>
  locator.evaluate((element) => {
    const { left, top, width, height } = element.getBoundingClientRect();
    return element.contains(document.elementFromPoint(left + width / 2, top + height / 2));
  });
