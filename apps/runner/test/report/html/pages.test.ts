import { expect } from 'vitest';
import { renderHistoryPage } from '../../../dist/report/html/history-page.js';
import { renderResultPage } from '../../../dist/report/html/result-page.js';
import { sampleTrends } from '../../samples/trends.ts';
import { caseOf, measured, OPTIMIZED_AWAY } from '../../samples/variants.ts';
import { browserTest, open } from './browser.ts';
import { around, checked, failed, HOSTILE, resultOf, rival } from './results.ts';

const openResult = (cases, more = {}, options = {}) =>
  open(renderResultPage(resultOf(cases, more)), options);

const sweep = [16, 1_024, 65_536].map((size, index) =>
  caseOf(
    [measured('a', size, { bytes: size }), rival('b', size, [0.5, 4, 1][index], { bytes: size })],
    { size },
  ),
);

browserTest('a ratio is drawn where its figure says, on a log scale around 1', async () => {
  const { page, texts } = await openResult(sweep);
  expect(await texts('tbody .ratio')).toEqual(['', '0.500×', '', '4.00×', '', '1.000×']);
  await page.waitForFunction(() => document.querySelectorAll('.estimate circle').length === 3);
  const centres = (selector) =>
    page.$$eval(selector, (all) =>
      all.map((one) => one.getBoundingClientRect()).map(({ x, width }) => x + width / 2),
    );
  const [unity] = await centres('.unity line');
  const [half, fourfold, same] = (await centres('.estimate circle')).map((x) => x - unity);
  expect(half).toBeLessThan(-20);
  expect(fourfold / half).toBeCloseTo(-2, 1);
  expect(same).toBeCloseTo(0, 0);
});

browserTest(
  'a numeric parameter gives a line for each variant, with every tick labelled',
  async () => {
    const { page, texts } = await openResult(sweep);
    const ticks = (axis) => texts(`.curve [aria-label="${axis}-axis tick label"] text`);
    expect(await ticks('x')).toEqual(['16 B', '1 KiB', '64 KiB']);
    expect(await ticks('y')).toEqual(expect.arrayContaining(['500 MB/s', '1 GB/s', '2 GB/s']));
    expect(await texts('.curve .series')).toHaveLength(2);
    const key = page.getByRole('button', { name: 'b', exact: true });
    await key.focus();
    expect(await texts('.curve .series [opacity]')).toHaveLength(1);
    await key.click();
    expect(await texts('.curve .series')).toHaveLength(1);
    await page.getByLabel('Measure').selectOption('Time per call');
    expect(await ticks('y')).toContain('1 µs');
  },
);

browserTest(
  'two parameters give a heat map, each cell against the best of its column',
  async () => {
    const times = { fx: { insert: 10, lookup: 8 }, sip: { insert: 40, lookup: 4 } };
    const { texts } = await openResult(
      Object.entries(times).flatMap(([hasher, row]) =>
        Object.entries(row).map(([workload, ns]) =>
          caseOf([measured('a', ns)], { hasher, workload }),
        ),
      ),
    );
    expect(await texts('.heat [aria-label=cell] title')).toEqual([
      'fx, insert: 10.0 ns, best',
      'fx, lookup: 8.00 ns, 2.00×',
      'sip, insert: 40.0 ns, 4.00×',
      'sip, lookup: 4.00 ns, best',
    ]);
  },
);

browserTest(
  'with only numeric parameters, the variants are the rows, unless others are chosen',
  async () => {
    const cases = [0, 3].flatMap((offset) =>
      [1, 10, 100].map((size) =>
        caseOf([measured('a', size), rival('b', size, 2 + offset)], { offset, size }),
      ),
    );
    const { page, texts } = await openResult(cases);
    const cells = () => texts('.heat [aria-label=cell] title');
    await page.getByLabel('For').selectOption('offset=3');
    expect(await cells()).toContain('b, 10: 50.0 ns, 5.00×');
    await page.getByLabel('Rows').selectOption('offset');
    await page.getByLabel('For').selectOption('variant=b');
    expect(await cells()).toContain('3, 10: 50.0 ns, 2.50×');
  },
);

browserTest('cases are filtered, sorted and opened by keyboard alone', async () => {
  const { page, texts } = await openResult(sweep);
  const sizes = async () => (await texts('.heading button')).map((text) => text.split('=')[1]);
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await page.getByLabel('Filter').focus();
  await press('Tab', 'Tab', 'h');
  expect(await sizes()).toEqual(['1024', '65536', '16']);
  await press('Shift+Tab', 'f');
  expect(await sizes()).toEqual(['16']);
  await press('Home', 'Shift+Tab', '5', '5');
  expect(await sizes()).toEqual(['65536']);
  expect(await texts('.status')).toEqual(['1 of 3 cases']);
  await press('Tab', 'Tab', 'Tab', 'Enter');
  expect(await texts('.trials circle')).toHaveLength(12);
});

browserTest(
  'a case shows its warnings, tail and counters, and no figure that it lacks',
  async () => {
    const { texts } = await openResult([
      caseOf([
        measured('a', 100, { counters: { cycles: 1_234, pageFaults: 0, note: 'Estimated.' } }),
        rival('empty', 100, 1e-5, { ...OPTIMIZED_AWAY, counters: { pageFaults: 2 } }),
        failed('broken', 'It threw.', 'crash'),
      ]),
    ]);
    expect(await texts('tbody .ratio')).toEqual(['', '', '']);
    expect(await texts('.notes li')).toEqual(['empty, optimized-away: It is empty.']);
    expect(await texts('.message')).toEqual(['It threw.']);
    expect(await texts('[aria-label^=Tail] tr:nth-child(2) td')).toEqual([
      ...['100 ns', '100 ns', '100 ns', 'calls'],
    ]);
    expect(await texts('[aria-label^=Counters] td')).toEqual(['1,230', '0', '–', '2']);
  },
);

browserTest('a check lists its regressions first', async () => {
  const { texts } = await openResult(
    [checked('a', 'same', 1), checked('b', 'regression', 1.1), checked('c', 'regression', 1.5)],
    { base: { ref: 'main', sha: 'abc' } },
  );
  expect(await texts('h1')).toEqual(['2 regressions against main']);
  expect(await texts('tbody .name')).toEqual(['sum · c', 'sum · b', 'sum · a']);
});

browserTest('a large result builds only its first cases, and still finds its last', async () => {
  const cases = Array.from({ length: 2_000 }, (_, n) =>
    caseOf([measured('a', 10), rival('b', 10, 2)], { n }),
  );
  const { page, texts } = await openResult(cases, {}, { viewport: { width: 1200, height: 800 } });
  expect(await texts('.case')).toHaveLength(40);
  await texts('.curve svg');
  expect(await page.locator('.case:last-child svg').count()).toBe(0);
  await page.getByRole('button', { name: 'Show 40 more of 1,960' }).click();
  expect(await texts('.case')).toHaveLength(80);
  await page.getByLabel('Filter').fill('n=1999');
  expect(await texts('.heading button')).toEqual(['sum n=1999']);
});

const hostileCases = [HOSTILE, 'long'.repeat(40)].flatMap((kind) =>
  [1, 100].map((size) =>
    caseOf(
      [
        measured(HOSTILE, size, {
          printed: HOSTILE,
          warnings: [{ code: 'unsteady', message: HOSTILE }],
          toolchain: { compiler: HOSTILE, flags: [HOSTILE] },
        }),
        rival('long'.repeat(40), size, 2, { ratio: around(2, 1e9), verdict: 'inconclusive' }),
        failed('bad', `${HOSTILE}\x1b[2J\u202e`),
      ],
      { [HOSTILE]: kind, size },
      HOSTILE,
    ),
  ),
);

browserTest("users' text stays text, and fits a phone", async () => {
  const viewport = { width: 360, height: 6000 };
  const { page, texts } = await openResult(
    hostileCases,
    { command: ['run', HOSTILE] },
    { viewport },
  );
  await page.locator('.heading button').first().click();
  await Promise.all(['.heat svg', '.curve svg', '.trials svg'].map(texts));
  expect(await page.title()).toContain(HOSTILE);
  expect((await texts('tbody .name'))[0]).toContain(HOSTILE);
  expect((await texts('.message'))[0]).toBe(`${HOSTILE}\\x1b[2J\\u202e`);
  expect(await page.locator('img').count()).toBe(0);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

browserTest('without scripts, the answer is still there, as text', async () => {
  const { page } = await openResult(hostileCases, {}, { javaScriptEnabled: false });
  expect(await page.locator('h1').textContent()).toContain(HOSTILE);
  expect(await page.locator('img').count()).toBe(0);
});

browserTest('the policy refuses a script that is not the page’s own', async () => {
  const html = renderResultPage(resultOf([]));
  const { page, complaints } = await open(
    html.replace('</body>', '<script>document.title = "ran"</script></body>'),
  );
  expect(await page.title()).toBe('Nothing was measured · twinbench');
  await expect.poll(() => complaints.length).toBe(1);
  expect(complaints.pop()).toContain('Content Security Policy');
});

browserTest('the theme follows the system until it is switched', async () => {
  const { page } = await openResult([], {}, { colorScheme: 'dark' });
  const red = () =>
    page.evaluate(() => Number(getComputedStyle(document.body).backgroundColor.match(/\d+/)[0]));
  expect(await red()).toBeLessThan(50);
  await page.getByRole('button', { name: 'Light theme' }).click();
  expect(await red()).toBeGreaterThan(200);
});

browserTest('a history shows its trends, change points and chains', async () => {
  const trends = sampleTrends();
  trends.series[1].variant = HOSTILE;
  trends.series.push({
    ...trends.series[0],
    variant: 'new',
    runs: [59],
    nsPerCall: [9],
    changes: [],
  });
  const { page, texts } = await open(renderHistoryPage(trends));
  expect((await texts('#trends .caption')).at(-1)).toBe('Too few runs to find a change point.');
  expect(await texts('h1')).toEqual(['60 runs show 1 slowdown and 1 change across checks']);
  const [from, to] = [35, 36].map((run) => trends.runs[run].commit.sha.slice(0, 8));
  expect((await texts('#trends .changes li'))[0]).toContain(
    `1.600×, from 250 ns to 400 ns, in ${from}..${to}`,
  );
  expect(await texts('#trends .change line')).toHaveLength(1);
  expect(await texts('#chains .series path')).toHaveLength(1);
  await page.locator('#trends').getByLabel('Show').selectOption('changed');
  expect(await texts('#trends h3')).toEqual([`sum size=1000 · ${HOSTILE}`]);
});
