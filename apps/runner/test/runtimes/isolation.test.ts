import { expect, test } from 'vitest';
import { ONE_SUITE, project, SPIN } from '../commands/project.js';

function isAlive(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

test('each variant of each trial has a process of its own, and the parent runs no user code', () => {
  const user = project({
    'a.bench.mjs': `import { appendFileSync } from 'node:fs';
      const note = (what) => (appendFileSync('log', what + ' ' + process.pid + '\\n'), 1);
      note('import');
      const setup = () => (note('setup'), { run: () => 1, teardown: () => note('teardown') });
      export default { name: 's', variants: { a: setup, b: setup, c: setup },
        expect: () => note('expect'), verify: () => !!note('verify') };`,
  });
  const { failures, pid } = user.measure(['.', '--trials', '2']);
  const pids = (what) =>
    [...user.read('log').matchAll(new RegExp(`${what} (\\d+)`, 'g'))].map(([, id]) => +id);
  expect(failures).toEqual([]);
  expect(new Set(pids('setup')).size).toBe(6);
  expect(pids('teardown').toSorted()).toEqual(pids('setup').toSorted());
  expect(pids('verify')).not.toEqual([]);
  expect(pids('')).not.toContain(pid);
  expect(pids('').filter(isAlive)).toEqual([]);
});

test('none of three identical functions in one shared loop is faster', () => {
  const { variants, result } = project({
    'a.bench.mjs': `${SPIN}
      const loop = (f) => { let total = 0; for (let i = 0; i < 100; i++) total ^= f(); return total; };
      const [a, b, c] = [() => spin(3), () => spin(3), () => spin(3)];
      export default { name: 's', variants: { a: () => () => loop(a), b: () => () => loop(b), c: () => () => loop(c) } };`,
  }).measure(['.', '--trials', '3', '--confidence', '99.99']);
  for (const { verdict } of [variants.b, variants.c])
    expect(['same', 'inconclusive']).toContain(verdict);
  // The run's chance of error is shared between its two comparisons.
  expect(result.cases[0].alpha).toBeCloseTo(0.0001 / 2, 9);
});

test("suite files stay out of the runner's memory", () => {
  // Eight heavy files stand in for hundreds: together they hold 400 MB.
  const heavy = `globalThis.ballast = Buffer.alloc(50e6, 1); export default ${ONE_SUITE};`;
  const user = project({
    ...Object.fromEntries(Array.from({ length: 8 }, (_, index) => [`${index}.bench.mjs`, heavy])),
    'peak.cjs': `process.on('exit', () => require('node:fs').writeFileSync(
      'peak-' + process.pid, String(process.resourceUsage().maxRSS)));`,
  });
  const { stderr, pid } = user.twinbench(['run', '.', '--list'], {
    NODE_OPTIONS: '--require ./peak.cjs',
  });
  expect(stderr).toContain('8 cases');
  expect(Number(user.read(`peak-${pid}`))).toBeLessThan(200 * 1024);
});

test('a variant that throws, exits, never settles or prints harms no other', () => {
  const { variants, status, stdout } = project({
    'a.bench.ts': `interface Gone { once: 'compiled' }
      export default { name: 's', verify: false, variants: {
        prints: () => (console.log('chatter'), () => Math.random()),
        throws: () => () => { throw new RangeError('too far'); },
        exits: () => () => process.exit(7),
        stuck: () => () => new Promise(() => {}),
        unwrapped: () => 42,
      } };`,
  }).measure();
  expect(variants).toMatchObject({
    prints: { status: 'ok' },
    throws: { status: 'error', message: expect.stringMatching(/too far \(a\.bench\.ts:4:/) },
    exits: { status: 'crash', message: expect.stringContaining('process.exit(7)') },
    stuck: { status: 'timeout' },
    unwrapped: { status: 'error', message: expect.stringContaining('returned 42') },
  });
  expect(status).toBe(3);
  expect(stdout).not.toContain('chatter');
});

test('an endless loop is ended by --timeout', () => {
  const { result, status } = project({
    'a.bench.mjs': "export default { name: 's', variants: { a: () => () => { for (;;); } } };",
  }).measure(['.', '--timeout', '1']);
  expect([status, result.cases[0].variants[0].status]).toEqual([3, 'timeout']);
});
