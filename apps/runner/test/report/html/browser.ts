import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { project } from '../../commands/project.ts';
import { CHROMIUM, launch } from './chromium.mjs';

/** Skipped without a browser, except in CI, where `launch` fails it. */
export const browserTest = test.skipIf(!CHROMIUM && process.env.CI !== 'true');

let browser: ReturnType<typeof launch> | undefined;
afterAll(async () => (await browser)?.close());

/** Opens a page from a file. The test fails if the page logs, throws or requests anything. */
export async function open(html, options = {}) {
  const path = project().path('page.html');
  writeFileSync(path, html);
  const url = pathToFileURL(path).href;
  browser ??= launch();
  // Tall, so that every chart is near the screen and gets drawn.
  const viewport = { width: 1200, height: 4000 };
  const page = await (await browser).newPage({ viewport, ...options });
  const complaints = [];
  page.on('console', (message) => complaints.push(message.text()));
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('request', (request) => request.url() === url || complaints.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(complaints).toEqual([]);
  });
  await page.goto(url);
  const texts = async (selector) => {
    await page.waitForSelector(selector, { state: 'attached' });
    return page.locator(selector).allTextContents();
  };
  return { page, texts, complaints };
}
