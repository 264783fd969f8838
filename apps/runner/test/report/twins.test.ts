import { expect, test } from 'vitest';
import { against, render, resultOf, timed } from '../samples/results.ts';
import { caseOf } from '../samples/variants.ts';
import { browserTest, open } from './html/browser.ts';

const RATIO = { estimate: 1.03, low: 0.98, high: 1.08 };
const twins = (more) => [{ wasm: 'wasm', native: 'native', verdict: 'slower', ...more }];
const side = (name) => timed(name, [200, 200], against(2, 'slower'));
const BESIDE_MAP = resultOf([
  {
    ...caseOf([timed('Map', [100, 100, 100]), side('wasm'), side('native')]),
    twins: twins({ algorithm: 'fx', ratio: RATIO, verdict: 'inconclusive' }),
  },
]);

test('a case gives WASM ÷ native for its twins, and its range of trials', async () => {
  const table = await render('table', BESIDE_MAP);
  expect(table).toContain('(2 to 3 trials)');
  expect(table).toMatch(/WASM ÷ native .*\n {2}fx +1\.030 +\[0\.980, 1\.080\] +within 8%/);
  expect(await render('markdown', BESIDE_MAP)).toContain(
    '| WASM ÷ native: `fx` |  | 1.030 | [0.980, 1.080] | inconclusive: within 8% of native |',
  );
});

browserTest('so does the page', async () => {
  const { texts } = await open(await render('html', BESIDE_MAP));
  expect((await texts('.twins')).join()).toMatch(/fx.*1\.030×0\.980 to 1\.080.*within 8%/);
  expect(await texts('.heading .aside')).toEqual(['2 to 3 trials']);
});

test.each(['table', 'markdown'])(
  'in the %s, a comparison with a twin that is the baseline has one interval',
  async (format) => {
    const text = (baseline, other, factor) => {
      const measured = caseOf([timed(baseline, [100, 100]), side(other)]);
      return render(format, resultOf([{ ...measured, twins: twins(against(factor, 'slower')) }]));
    };
    const [direct, inverted] = [await text('native', 'wasm', 2), await text('wasm', 'native', 0.5)];
    expect(direct).not.toContain('WASM ÷ native');
    expect(inverted).toMatch(/0\.500 .*above, inverted/);
    for (const one of [direct, inverted]) expect(one.match(/\[[\d.]+, /g)).toHaveLength(1);
  },
);
