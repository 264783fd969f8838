// How long the page of a 2,000-case result takes to open and to answer, in headless Chromium.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { renderResultPage } from '../../apps/runner/dist/report/html/result-page.js';
import { median } from '../../apps/runner/dist/stats/descriptive.js';
import { launch } from '../../apps/runner/test/report/html/chromium.mjs';
import { largeResult } from './large-result.mjs';

const CASES = 2_000;
const LOADS = 7;
const TARGET_MS = 2_000;

/** Runs in the page. Gives the time since navigation at which every chart on screen was painted. */
async function painted() {
  const onScreen = () =>
    [...document.querySelectorAll('.chart')].filter((box) => {
      const { top, bottom } = box.getBoundingClientRect();
      return top < innerHeight && bottom > 0;
    });
  const frame = () => new Promise(requestAnimationFrame);
  if (onScreen().length === 0) throw new Error('No chart is on screen, so none would be timed.');
  do await frame();
  while (!onScreen().every((box) => box.firstChild));
  await frame();
  return performance.now();
}

async function timeOneLoad(browser, url) {
  // Each page has a context of its own, so nothing is cached from the last.
  const page = await browser.newPage({ viewport: { width: 1280, height: 1000 } });
  await page.goto(url);
  const open = await page.evaluate(painted);
  const after = async (action) => {
    const start = await page.evaluate(() => performance.now());
    await action();
    return (await page.evaluate(painted)) - start;
  };
  const cases = page.locator('#cases');
  const times = {
    open,
    'jump to the cases': await after(() => cases.evaluate((section) => section.scrollIntoView())),
    sort: await after(() => cases.getByLabel('Sort by').selectOption('highest ratio')),
    filter: await after(() => cases.getByLabel('Filter').fill('workload-9')),
  };
  await page.close();
  return times;
}

const html = renderResultPage(largeResult(CASES));
const browser = await launch();
const folder = mkdtempSync(join(tmpdir(), 'twinbench-page-'));
try {
  const path = join(folder, 'page.html');
  writeFileSync(path, html);
  const loads = [];
  while (loads.length < LOADS) loads.push(await timeOneLoad(browser, pathToFileURL(path).href));

  const megabytes = (Buffer.byteLength(html) / 1e6).toFixed(1);
  console.log(`${CASES} cases, ${megabytes} MB; Chromium ${browser.version()}; ${cpus()[0].model}`);
  for (const step of Object.keys(loads[0])) {
    const all = loads.map((times) => times[step]);
    const [middle, worst] = [median(all), Math.max(...all)].map(Math.round);
    console.log(`${step.padEnd(20)}median ${middle} ms, worst ${worst} ms`);
  }
  const met = loads.every(({ open }) => open <= TARGET_MS);
  console.log(`Opening within ${TARGET_MS} ms: ${met ? 'met' : 'missed'}, over ${LOADS} loads.`);
  process.exitCode = met ? 0 : 1;
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
