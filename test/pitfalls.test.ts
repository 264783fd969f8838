import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { project } from '../apps/runner/test/commands/project.ts';

// The files are not named *.bench.ts, so that a run of examples/ passes over their mistakes.
const FOLDER = new URL('../examples/pitfalls/', import.meta.url);
const page = readFileSync(new URL('../docs/pitfalls.md', import.meta.url), 'utf8');
const rows = [...page.matchAll(/^\|.*pitfalls\/(.+?)\).*\| `?([\w-]+)`? +\|$/gm)].map(
  ([, file, says]) => ({ file, says }),
);

// A busy machine may add `unsteady` or `disturbed` to any variant.
const remarksOn = ({ status, warnings }) =>
  [status, ...warnings.map(({ code }) => code)].filter(
    (remark) => !['ok', 'unsteady', 'disturbed'].includes(remark),
  );

test('the page lists every pitfall', () => {
  expect(rows.map(({ file }) => file)).toEqual(readdirSync(FOLDER).sort());
});

test.each(rows)('of the wrong way in $file, twinbench says $says', ({ file, says }) => {
  const { right, wrong } = project().measure([fileURLToPath(new URL(file, FOLDER))]).variants;
  expect(remarksOn(right)).toEqual([]);
  if (says !== 'nothing') return expect(remarksOn(wrong)).toEqual([says]);

  expect(wrong.status).toBe('ok');
  // The two differ by thousands of times, which no load hides.
  const times = [right.nsPerCall, wrong.nsPerCall];
  expect(Math.max(...times) / Math.min(...times)).toBeGreaterThan(20);
});
