import { expect, test } from 'vitest';
import { measureUntilSure } from '../../../dist/commands/check/confirm.js';

const LOOKS = {
  slower: { verdict: 'slower', ratio: { estimate: 1.05 } },
  high: { verdict: 'inconclusive', ratio: { estimate: 1.3 } },
  vague: { verdict: 'inconclusive', ratio: { estimate: 1.01 } },
  same: { verdict: 'same', ratio: { estimate: 1 } },
  faster: { verdict: 'faster', ratio: { estimate: 0.5 } },
  unreliable: { verdict: 'inconclusive', ratio: { estimate: 9 }, warnings: [{ code: 'cold' }] },
  crash: { status: 'crash', message: '' },
};

test.each([
  ['same', 'same'],
  ['faster', 'faster'],
  ['vague', 'inconclusive'],
  ['unreliable', 'inconclusive'],
  ['slower slower', 'regression'],
  ['slower same', 'unconfirmed'],
  ['slower vague', 'unconfirmed'],
  ['slower high slower', 'regression'],
  ['slower high high high', 'unconfirmed'],
  ['slower crash', 'failed'],
  ['high same', 'same'],
  ['high high high', 'inconclusive'],
  ['high high slower slower', 'regression'],
])('measurements that are %s end there, as %s', async (script, outcome) => {
  const looks = script.split(' ');
  const ok = { status: 'ok', warnings: [] };
  const measure = async (earlier) => ({
    result: {
      alpha: earlier,
      variants: [
        { ...ok, name: 'js (base)' },
        { ...ok, name: 'js', ...LOOKS[looks[earlier]] },
      ],
    },
  });
  const { result } = await measureUntilSure(measure, 2);
  expect(result.check).toEqual({ variant: 'js', outcome, thresholdPercent: 2 });
  expect(result.alpha).toBe(looks.length - 1);
});
