import { expect, test } from 'vitest';
import { parseLine, toLine } from '../../dist/commands/history/lines.js';
import { recordsOf } from '../../dist/commands/history/record.js';
import { mergeShards } from '../../dist/commands/merge/merge.js';
import { checkFindings } from '../../dist/findings/check.js';
import { compareResults } from '../../dist/findings/compare/compare.js';
import { analyse } from '../../dist/findings/trends/analyse.js';
import { renderHistoryPage } from '../../dist/report/html/history-page.js';
import { renderTrends } from '../../dist/report/terminal/history.js';
import { terminalFor } from '../../dist/report/terminal/layout.js';
import { browserTest, open } from '../report/html/browser.ts';
import { against, checked, checkOf, render, resultOf, timed } from '../samples/results.ts';
import { caseOf } from '../samples/variants.ts';

const bytes = (value, more = {}) => ({
  value,
  unit: 'bytes',
  trials: [value, value, value],
  ...more,
});

function checkWith(now, base = { metrics: { allocation: bytes(1_000) } }) {
  const one = checked('<b>a|', 'same');
  Object.assign(one.variants[0], base);
  Object.assign(one.variants[1], now);
  return checkOf([one]);
}

const REGRESSED = checkWith({
  metrics: { allocation: bytes(3_000, { ...against(3, 'slower'), outcome: 'regression' }) },
});

test.each([
  ['table', /1\.00 kB +3\.00 kB +\+200\.0%.* regression[\s\S]*Allocation per call: 1 regression/],
  [
    'markdown',
    /^## twinbench: 1 regression[\s\S]*`<b>a\\\|` \| allocation \| 1\.00 kB \| 3\.00 kB/,
  ],
  ['html', /<title>1 regression against main/],
  ['junit', /#allocation"[^>]*>\n<failure type="regression" message="Allocation per call 3\.00 kB/],
  ['csv', /allocation_bytes,allocation_baseline_bytes,[\s\S]*,3000,1000,3,.*,regression/],
  ['bencher', /"allocation-bytes": ?\{\s*"value": ?3000/],
  ['github-action-benchmark', /#allocation",\s*"unit": ?"bytes\/call",\s*"value": ?3000/],
  ['gobench', /\t1\t3000 B\/op/],
  ['google-benchmark', /"allocation_bytes": ?3000/],
])("a metric's regression shows in %s", async (format, pattern) => {
  expect(await render(format, REGRESSED)).toMatch(pattern);
});

browserTest('the page has a card and a row for it', async () => {
  const { texts } = await open(await render('html', REGRESSED));
  expect((await texts('.card'))[0]).toContain('went from 1.00 kB to 3.00 kB');
  expect((await texts('.metric tbody tr'))[0]).toMatch(/<b>a\|1\.00 kB3\.00 kB.*regression/);
});

browserTest("in a run's page, a variant's own value comes before its baseline's", async () => {
  const size = (...args) => ({ metrics: { size: bytes(...args) } });
  const other = { ...against(1, 'same'), ...size(3_000, against(3, 'slower')) };
  const variants = [timed('js', [1_000], size(1_000)), timed('wasm', [1_000], other)];
  const { texts } = await open(await render('html', resultOf([caseOf(variants)])));
  expect((await texts('.metric thead'))[0]).toContain('ValueBaseline');
  expect((await texts('.metric tbody tr'))[1]).toContain('wasm3.00 kB1.00 kB');
});

test('a check that could not take a metric is not clear, and says why', async () => {
  const result = checkWith({ missingMetrics: { memory: 'No /proc.' } }, {});
  expect(checkFindings(result)).toMatchObject({ answer: 'open', open: 1 });
  for (const format of ['table', 'markdown', 'junit', 'html'])
    expect(await render(format, result)).toContain('No /proc.');
});

function startingIn(wasmNs, startupVerdict, speed) {
  const startup = (value, more) => ({ metrics: { startup: { value, unit: 'ns', ...more } } });
  const wasm = { ...speed, ...startup(wasmNs, against(wasmNs / 10e6, startupVerdict)) };
  const variants = [
    timed('js', [1_000], startup(10e6)),
    timed('wasm', [1_000 * speed.ratio.estimate], wasm),
  ];
  return render('table', resultOf([caseOf(variants)])).then((text) => text.replace(/\s+/g, ' '));
}

test('the slower starter catches up after its delay ÷ its gain a call, if it gains', async () => {
  expect(await startingIn(30e6, 'slower', against(0.5, 'faster'))).toContain(
    'wasm starts slower than js, and has caught up after about 40,000 calls, between 39,000 and 41,000.',
  );
  expect(await startingIn(5e6, 'faster', against(2, 'slower'))).toContain(
    'js starts slower than wasm, and has caught up after about 5,000 calls',
  );
  expect(await startingIn(30e6, 'slower', against(2, 'slower'))).not.toContain('caught up');
  expect(await startingIn(30e6, 'slower', against(0.9, 'inconclusive'))).not.toContain('caught up');
});

const runWith = (metrics, more) =>
  resultOf([caseOf([timed('nsPerCall', [90, 110], { metrics })])], more);

function trendsOf(values) {
  const lines = values.map((value, day) => {
    const startedAt = new Date(Date.UTC(2026, 0, day + 1)).toISOString();
    const result = runWith(value === undefined ? undefined : { allocation: bytes(value) }, {
      startedAt,
    });
    return toLine(recordsOf(result, new Date(0))[0]).trim();
  });
  return analyse(lines.flatMap(parseLine));
}

const STEPPED = [undefined, undefined, 0, 0, 0, 0, 0, 800, 800, 800, 800, 800];

test('history keeps a series for a metric with its unit, and the times go on unbroken', () => {
  const { series, metricSeries } = trendsOf(STEPPED);
  expect(series.map(({ runs }) => runs.length)).toEqual([12]);
  expect(metricSeries).toMatchObject([
    {
      metric: 'allocation',
      unit: 'bytes',
      values: STEPPED.slice(2),
      changes: [{ at: 5, before: 0, after: 800, ratio: expect.closeTo(50) }],
    },
  ]);
  expect(trendsOf([20, 20, 20, 20, 30, 30, 30, 30]).metricSeries[0].changes).toEqual([]);
});

test('history prints it in bytes', () => {
  const text = renderTrends(trendsOf(STEPPED), terminalFor({}, {}), (args) => args.join(' '));
  expect(text).toMatch(/nsPerCall, allocation +10 +800 B +800 B +1\n/);
  expect(text).toContain('more, 0 B to 800 B');
});

browserTest("history's page draws it in bytes", async () => {
  const { texts } = await open(renderHistoryPage(trendsOf(STEPPED)));
  expect((await texts('.changes'))[0]).toMatch(/more.*from 0 B to 800 B/);
});

test('compare judges the metrics that both results have', () => {
  const old = runWith({ size: bytes(50_000), memory: bytes(9e6, { calls: 10 }) });
  const now = runWith({
    size: bytes(60_000),
    memory: bytes(9e7, { calls: 100 }),
    allocation: bytes(1),
  });
  const { metrics } = compareResults(old, now, { drift: 70, threshold: 2, confidence: 95 });
  expect(metrics.map(({ name, verdict }) => [name, verdict])).toEqual([['size', 'slower']]);
});

test('merge keeps metrics, and refuses shards that asked for different ones', () => {
  const asked = { size: { thresholdPercent: 2, floor: 1_000 } };
  const shard = (index, metrics) => ({
    path: `${index}.json`,
    result: runWith(
      { size: bytes(index) },
      {
        shard: { index, count: 2, plan: 'p' },
        versions: { twinbench: '1', node: '20', v8: '1' },
        settings: { thresholdPercent: 2, confidencePercent: 99, comparisons: 2, metrics },
      },
    ),
  });
  const { cases } = mergeShards([shard(1, asked), shard(2, asked)]).result;
  expect(cases.map(({ variants }) => variants[0].metrics.size.value)).toEqual([1, 2]);
  expect(() => mergeShards([shard(1, asked), shard(2)])).toThrow('--metrics');
});
