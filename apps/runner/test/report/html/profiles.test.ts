import { expect, test } from 'vitest';
import { renderMarkdown } from '../../../dist/report/formats/markdown.js';
import { renderResultPage } from '../../../dist/report/html/result-page.js';
import { terminalFor } from '../../../dist/report/terminal/layout.js';
import { renderSummary } from '../../../dist/report/terminal/summary.js';
import { browserTest, open } from './browser.ts';
import { checked, resultOf } from './results.ts';

const frame = (name, ns, children = []) => ({
  name,
  kind: 'js',
  file: 'lib.ts',
  line: 12,
  ns,
  children,
});
const tree = (ns, name = 'validate') =>
  frame('(root)', 60 + ns, [frame('main', 60 + ns, [frame('parse(*)', 60), frame(name, ns)])]);

function regression(name = 'validate') {
  const one = checked('all', 'regression', 1.5);
  for (const [index, variant] of one.variants.entries()) {
    variant.nsPerCall = [100_000, 150_000][index];
    const functions = [{ name, kind: 'js', file: 'lib.ts', line: 12, selfNsPerCall: 90_000 }];
    variant.profile = { samples: 3_000, functions, file: `${index}` };
  }
  one.variants[1].profile.grew = [
    { name, kind: 'js', file: 'lib.ts', line: 12, addedNsPerCall: 38_000, share: 0.91 },
  ];
  const result = resultOf([one], { base: { ref: 'main', sha: 'a'.repeat(40) } });
  const trees = new Map([
    ['0', tree(40, name)],
    ['1', tree(90, name)],
  ]);
  return { result, html: renderResultPage(result, undefined, trees) };
}

const SAID = 'validate, lib.ts:12: +38.0 µs a call, 91% of the slowdown';

test('the terminal and the comment name the function that grew', () => {
  const { result } = regression();
  expect(renderSummary(result, terminalFor({}, {}))).toContain(SAID);
  expect(renderMarkdown(result).replaceAll('`', '')).toContain(SAID);
});

browserTest('a check has a differential flame graph, which zooms and searches', async () => {
  const { page, texts } = await open(regression().html);
  expect(await texts('.grown li')).toEqual([SAID]);
  const rect = (name) => page.locator(`.flame g[name^="${name}"] rect`);
  const share = async (name) => {
    const [part, whole] = await Promise.all(
      [name, 'one call'].map((one) => rect(one).getAttribute('width')),
    );
    return Number((part / whole).toFixed(2));
  };
  await expect.poll(() => share('validate')).toBe(0.6);
  expect(await rect('validate').getAttribute('fill')).toContain('grew');
  expect(await rect('parse').getAttribute('fill')).toBe('var(--flame-plain)');

  await page.getByLabel('Search').fill('PARSE(*');
  expect(await texts('.flame-status')).toEqual(['The matches take 60.0 µs, 40% of a call.']);
  await rect('validate').click();
  await expect.poll(() => share('validate')).toBe(1);
  expect((await texts('.flame-status'))[0]).toContain('+50.0 µs from the base');
  await page.getByRole('button', { name: 'Zoom out' }).click();
  await expect.poll(() => share('validate')).toBe(0.6);
  await page.getByLabel('Colours').selectOption('The change, on the base');
  await expect.poll(() => share('validate')).toBe(0.4);
});

browserTest('on a phone, names have more of the table than any figure', async () => {
  const { page } = await open(regression().html);
  await page.setViewportSize({ width: 375, height: 800 });
  const widths = await page
    .locator('.functions tbody tr > *')
    .evaluateAll((cells) => cells.map((cell) => cell.offsetWidth));
  expect(widths[0]).toBeGreaterThan(1.3 * Math.max(...widths.slice(1)));
});

browserTest("a function's name stays text", async () => {
  const name = '<img src=x onerror=alert(1)></script>';
  const { page, texts } = await open(regression(name).html);
  await expect.poll(() => texts('.d3-flame-graph-label')).toContain(`${name}, lib.ts:12`);
  expect(await page.locator('img').count()).toBe(0);
});
