import { execSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { adviceFor } from '../../dist/findings/advice.js';
import { project, SPIN } from '../commands/project.ts';
import { checked, checkOf, render, resultOf, timed } from '../samples/results.ts';
import { caseOf, OPTIMIZED_AWAY } from '../samples/variants.ts';

const TIMES = Array(10).fill(100);
const SETTINGS = { thresholdPercent: 2, confidencePercent: 99, comparisons: 1, nodeOptions: [] };
const within = (margin) => ({ estimate: 1, low: 1 / margin, high: margin });
const open = (name, margin = 1.03, more = {}) =>
  timed(name, TIMES, { ratio: within(margin), verdict: 'inconclusive', ...more });
const settled = (name) => open(name, 1.01, { verdict: 'same' });
const sum = (size, ...rivals) => caseOf([timed('js', TIMES), ...rivals], { size });
const run = (cases, typed, settings = {}) =>
  resultOf(cases, { command: typed?.split(' '), settings: { ...SETTINGS, ...settings } });
const advised = (...args) => adviceFor(run(...args)).command.join('|');

test('a settled run needs no advice', () => {
  expect(adviceFor(run([sum(1, settled('a'))], 'run a.ts'))).toBeUndefined();
});

test('the budget grows, and what would defeat it goes', () => {
  const typed = 'run --budget=50 a.ts --total-budget 5 --no-lock --seed 7';
  expect(advised([sum(1, open('a'))], typed)).toBe('run|a.ts|--no-lock|--budget|200');
});

test.each(['run a.ts', 'run a.ts --trials 10'])('fixed trials are raised, after %s', (typed) => {
  expect(advised([sum(1, open('a'))], typed, { trials: 10 })).toBe('run|a.ts|--trials|40');
});

test('the command is narrowed only if all that is open lies in one case', () => {
  const typed = 'run a.ts --shard 1/2 --filter sum';
  const other = sum(10, settled('a'), settled('b'));
  expect(advised([sum(1, open('a'), settled('b')), other], typed)).toMatch(
    /^run\|a.ts\|--filter\|sum size=1 a\|--budget/,
  );
  expect(advised([sum(1, open('a'), open('b')), other], typed)).toContain('|sum size=1 |');
  expect(advised([sum(1, open('a')), sum(2, open('a'))], typed)).toContain('1/2|--filter|sum|');
});

test('a run that named no suite is narrowed to its widest comparison, by file and parameters', () => {
  expect(advised([sum(1, open('a')), sum(2, open('a', 1.04))], 'run')).toMatch(
    /^run\|sum.bench.ts\|--param\|size=2\|--filter\|sum size=2 a\|--budget\|\d+$/,
  );
});

test('a threshold is advised where time cannot help, but never to hide a slowdown', () => {
  expect(advised([sum(1, open('a', 1.11))], 'run a.ts')).toBe('run|a.ts|--threshold|17');
  const suspect = checked('a', 'inconclusive');
  const ratio = { estimate: 1.021, low: 0.92, high: 1.13 };
  suspect.variants = [timed('base', TIMES), open('a', 1, { ratio })];
  const { command } = adviceFor(checkOf([suspect], { command: ['check', '--base', 'main'] }));
  expect(command.join(' ')).toMatch(/^check --base main --budget \d+$/);
});

test('a warning is to be mended, and a result without a command gets only the option', () => {
  expect(adviceFor(run([sum(1, open('a', 1.03, OPTIMIZED_AWAY))], 'run a.ts'))).toEqual({
    text: expect.stringContaining('mend what the warnings say'),
  });
  expect(adviceFor(run([sum(1, open('a'))])).text).toMatch(/more time, with --budget \d+\.$/);
});

test.each(['table', 'markdown', 'html'])(
  "the %s says what is known and advises once, in place of an older result's hints",
  async (format) => {
    const old = (name) => open(name, 1.03, { hint: 'Try --trials 710 on this case.' });
    const text = await render(format, run([sum(1, old('a'), old('b'))], 'run a.ts'));
    expect(text).toContain('within 3%');
    expect(text).toContain('twinbench run a.ts --budget');
    expect(text).not.toContain('--trials 710');
  },
);

test('the printed command runs in a shell, and measures only the open case', () => {
  const name = "it's $(an) `odd` name";
  const user = project({
    'a b.bench.mjs': `${SPIN}
      export default { name: ${JSON.stringify(name)}, params: { n: [1, 10] }, verify: false,
        variants: { a: () => () => spin(200), b: () => () => spin(200) } };`,
  });
  const { result } = user.measure(['a b.bench.mjs']);
  for (const one of result.cases)
    Object.assign(one.variants[1], { verdict: one.params.n === 1 ? 'inconclusive' : 'same' });
  writeFileSync(user.path('out.json'), JSON.stringify(result));
  const line = user.twinbench(['report', 'out.json']).stdout.trimEnd().split('\n').at(-1);
  const listed = execSync(`${line} --list`, { cwd: user.dir, encoding: 'utf8', stdio: 'pipe' });
  expect(listed).toBe(`${name} n=1\n  a, b\n`);
});
