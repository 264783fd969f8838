import { expect, test } from 'vitest';
import { checkFindings } from '../../dist/findings/check.js';
import { checked, checkOf, render } from '../samples/results.ts';

function inconclusive(name, ratio) {
  const measured = checked(name, 'inconclusive', ratio);
  measured.variants[1].verdict = 'inconclusive';
  return measured;
}

function lost(name, lostWith) {
  const measured = checked(name, 'new');
  return { ...measured, check: { ...measured.check, lostWith } };
}

test.each([
  ['failed', [checked('a', 'regression', 2), checked('b', 'failed')]],
  ['regression', [checked('a', 'regression', 2), inconclusive('b', 1.3)]],
  ['regression', [checked('a', 'regression', 2), lost('b', 'file')]],
  ['file-lost', [checked('a', 'same'), lost('b', 'file')]],
  ['open', [checked('a', 'same'), lost('b', 'variant')]],
  ['open', [checked('a', 'same'), inconclusive('b', 1)]],
  ['clear', [checked('a', 'same'), checked('b', 'new')]],
  ['nothing-compared', [checked('a', 'new')]],
  ['nothing-compared', []],
  ['empty-shard', [], { shard: { index: 2, count: 2, plan: '' } }],
])('the answer is %s', (answer, cases, more = {}) => {
  expect(checkFindings(checkOf(cases, more)).answer).toBe(answer);
});

test.each(['table', 'markdown', 'html', 'junit'])(
  'the %s says that a comparison looks slower, if it is inconclusive past its threshold',
  async (format) => {
    const mentions = async (ratio) =>
      /looks slower, but not for certain/i.test(
        await render(format, checkOf([inconclusive('a', ratio)])),
      );
    expect([await mentions(1.3), await mentions(1.01), await mentions(0.7)]).toEqual([
      true,
      false,
      false,
    ]);
  },
);

test.each(['table', 'markdown', 'html', 'junit'])(
  'the %s has one word for a comparison, wherever it names it',
  async (format) => {
    const text = await render(format, checkOf([inconclusive('a', 1.3), lost('b', 'variant')]));
    expect(text).toContain('unchecked');
    expect(text).not.toMatch(
      /1 (inconclusive|new)|: (inconclusive|new)\b|"standing":"(inconclusive|new)"/,
    );
  },
);
