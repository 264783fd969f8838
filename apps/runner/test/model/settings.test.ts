import { expect, test } from 'vitest';
import { resolveSettings } from '../../dist/model/settings.js';
import { tierFlags } from '../../dist/runtimes/node/flags.js';

test.each([
  [{}, 30],
  [{ full: true }, 300],
  [{ full: true, timeout: 5 }, 5],
])('with %j a worker may stay silent for %d s', (options, seconds) => {
  expect(resolveSettings(options).timeout).toBe(seconds);
});

test("workers skip V8's middle tier on the Nodes that have it on", () => {
  const hasMaglev = !process.version.startsWith('v20.');
  expect(tierFlags('turbofan').includes('--no-maglev')).toBe(hasMaglev);
});
