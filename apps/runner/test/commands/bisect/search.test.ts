import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { gitHistory } from '../../../dist/commands/bisect/history.js';
import { search } from '../../../dist/commands/bisect/search.js';
import { asInstalled } from '../../../dist/report/shell-line.js';
import { renderBisection } from '../../../dist/report/terminal/bisect.js';
import { terminalFor } from '../../../dist/report/terminal/layout.js';
import { toRatio } from '../../../dist/stats/ratio.js';
import { noise } from '../../method/noise.js';
import { project } from '../project.js';

/** A real history of empty commits, from `{ subject: parents }`, oldest first. */
function graph(parents) {
  const { dir } = project();
  const git = (args, input) => execFileSync('git', args, { cwd: dir, input, encoding: 'utf8' });
  const names = Object.keys(parents);
  const mark = (name) => `:${names.indexOf(name) + 1}`;
  const commits = names.map((name) =>
    [
      `commit refs/heads/${name}\nmark ${mark(name)}\ncommitter t <t@example.invalid> 1 +0000`,
      `data ${name.length}\n${name}`,
      ...parents[name].map((one, index) => `${index ? 'merge' : 'from'} ${mark(one)}`),
    ].join('\n'),
  );
  git(['init', '--quiet']);
  git(['fast-import', '--quiet'], `${commits.join('\n')}\n`);
  const shas = git(['rev-parse', ...names]).split('\n');
  const ancestry = (name) => [name, ...parents[name].flatMap(ancestry)];
  return {
    history: gitHistory({ cwd: dir, env: process.env }),
    shaOf: (name) => shas[names.indexOf(name)],
    nameOf: (sha) => names[shas.indexOf(sha)],
    ancestry: (name) => [...new Set(ancestry(name))],
  };
}

const line = (count) =>
  Object.fromEntries(
    Array.from({ length: count + 1 }, (_, at) => [`c${at}`, at ? [`c${at - 1}`] : []]),
  );

/** `costs` gives, for each benchmark, what some commits add to the logarithm of its time. */
async function bisect(
  parents,
  costs,
  { good = 'c0', broken = [], stopAfter = Infinity, areEndsOpen = false } = {},
) {
  const { history, shaOf, nameOf, ancestry } = graph(parents);
  const { normal } = noise(1);
  const sampled = [];
  function read(name, earlier, later, trials = 10) {
    if (broken.includes(nameOf(later))) return { name, reason: 'It does not build.' };
    const level = (sha) =>
      ancestry(nameOf(sha)).reduce((all, one) => all + (costs[name][one] ?? 0), 0);
    const mean = level(later) - level(earlier);
    const estimate = { mean, standardError: 0.002, degreesOfFreedom: 9 };
    const ratio = toRatio(estimate, 0.01);
    const logRatios = Array.from({ length: trials }, () => mean + 0.003 * normal());
    return { name, isSlower: ratio.low > 1, ratio, estimate, logRatios, referenceNs: 1_000 };
  }
  const bench = {
    async compareEnds(...ends) {
      const all = Object.keys(costs).map((name) => read(name, ...ends));
      if (areEndsOpen) return { changed: [], unchanged: [], inconclusive: all, notCompared: [] };
      const unchanged = all.filter((one) => !one.isSlower).map(({ name }) => name);
      return {
        changed: all.filter((one) => one.isSlower),
        unchanged,
        inconclusive: [],
        notCompared: [],
      };
    },
    async sample(name, earlier, later, trials) {
      if (sampled.push(name) > stopAfter) throw new Error('interrupted');
      return read(name, earlier, later, trials);
    },
    confirm: async (name, earlier, later) => read(name, earlier, later),
  };
  const result = {
    ...{ good: shaOf(good), bad: shaOf(Object.keys(parents).at(-1)), direction: 'slower' },
    ...{ ends: [], culprits: [], unexplained: [], skipped: [], notCompared: [], complete: false },
  };
  await search(result, bench, history, { onNotice() {}, onStatus() {} }).catch((error) => {
    if (error.message !== 'interrupted') throw error;
  });
  const terminal = { ...terminalFor({}, { NO_COLOR: '1' }), columns: 200 };
  const printed = renderBisection(result, terminal, ['bisect', '--good', 'x'], asInstalled).replace(
    /\b[0-9a-f]{12}\b/g,
    (prefix) => Object.keys(parents).find((name) => shaOf(name).startsWith(prefix)),
  );
  const culprits = result.culprits.map(({ commits }) =>
    commits.map(({ subject }) => subject).join(),
  );
  return { result, printed, culprits, sampled, firstBad: nameOf(result.firstBad) };
}

test('only what slowed is searched, and one culprit explains all that it slowed', async () => {
  const found = await bisect(line(20), { same: {}, a: { c7: 0.05 }, b: { c7: 0.2 } });
  expect([found.firstBad, found.culprits]).toEqual(['c7', ['c7']]);
  expect(new Set(found.sampled)).toEqual(new Set(['b']));
  expect(found.printed).toMatch(
    /c7, against its parent:.*\+22\.1%.*\+5\.1%.*first slower commit is \w{7} c7$/s,
  );
  expect(found.printed).not.toContain('only part');
});

test('benchmarks that slowed at different commits each get theirs, and the earliest is first', async () => {
  const found = await bisect(line(20), { a: { c3: 0.05 }, b: { c15: 0.2 } });
  expect([found.firstBad, found.culprits]).toEqual(['c3', ['c3', 'c15']]);
});

test('a culprit that explains a part says so, with the commands that find the rest', async () => {
  const { firstBad, printed } = await bisect(line(20), { a: { c5: 0.1, c12: 0.04 } });
  expect(firstBad).toBe('c5');
  expect(printed).toMatch(/only part.*\n.*--good c0 --bad c4\n.*--good c5 --bad c20/);
});

test('a small step before a large one is the first slower commit', async () => {
  const { firstBad, culprits, printed } = await bisect(line(20), { a: { c5: 0.03, c12: 0.1 } });
  expect([firstBad, culprits]).toEqual(['c5', ['c5', 'c12']]);
  expect(printed).toMatch(/only part.*\n.*--good c12 --bad c20\n\n/);
});

test('if the ends leave all inconclusive, the likeliest is measured again before giving up', async () => {
  const found = await bisect(line(8), { same: {}, a: { c3: 0.05 } }, { areEndsOpen: true });
  expect([found.firstBad, found.result.inconclusive]).toEqual(['c3', ['same']]);
});

test('commits that do not build and hide the culprit give a range, and no first commit', async () => {
  const found = await bisect(line(20), { a: { c10: 0.05 } }, { broken: ['c9', 'c10'] });
  expect([found.firstBad, found.culprits]).toEqual([undefined, ['c9,c10,c11']]);
  expect(found.printed).toMatch(/One of these 3 commits.*Skipped 2 commits/s);
});

test('a slowdown that is spread thinly blames no commit', async () => {
  const drift = Object.fromEntries(Object.keys(line(20)).map((name) => [name, 0.003]));
  const { result, printed } = await bisect(line(20), { a: drift });
  expect([result.firstBad, result.culprits, result.unexplained]).toEqual([undefined, [], ['a']]);
  expect(printed).toContain('no commit can be named');
});

const MERGED = {
  ...line(4),
  b1: ['c0'],
  b2: ['b1'],
  b3: ['b2'],
  merge: ['c4', 'b3'],
  last: ['merge'],
};

test('a culprit on a branch is found, though the branch lacks a speed-up that the good end has', async () => {
  const found = await bisect(MERGED, { a: { c1: -0.5, b2: 0.05 } }, { good: 'c2' });
  expect(found.firstBad).toBe('b2');
  expect(found.printed).toMatch(/merged by \w{7} merge/);
});

test('a merge of two sides that are each fine is itself the culprit', async () => {
  expect((await bisect(MERGED, { a: { merge: 0.05 } })).firstBad).toBe('merge');
});

test('a good end on a merged branch reaches what came in from the main line', async () => {
  expect((await bisect(MERGED, { a: { c3: 0.05 } }, { good: 'b1' })).firstBad).toBe('c3');
});

test('an interrupted search names no commit, and gives narrower ends that hold the culprit', async () => {
  const { result, printed } = await bisect(line(32), { a: { c22: 0.05 } }, { stopAfter: 3 });
  expect([result.complete, result.firstBad]).toEqual([false, undefined]);
  const [, good, bad] = /Stopped early.*--good c(\d+) --bad c(\d+)/s.exec(printed).map(Number);
  expect([good > 0, good < 22, bad >= 22]).toEqual([true, true, true]);
});

test('with no slowdown, nothing between the ends is measured', async () => {
  const { result, sampled, printed } = await bisect(line(8), { a: { c3: -0.1 } });
  expect([result.complete, result.firstBad, sampled]).toEqual([true, undefined, []]);
  expect(printed).toContain('Nothing is confirmed slower');
});
