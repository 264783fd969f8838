import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { FORMATS } from '../../../dist/report/formats/registry.js';
import { terminalFor } from '../../../dist/report/terminal/layout.js';
import { readAnyResult } from '../../../dist/system/read-any-result.js';
import { dataJs, writtenBy } from '../../samples/other-tools.ts';
import { fixturePath } from '../../samples/stored.ts';
import { project } from '../project.ts';

const HISTORY = 'twinbench-history.jsonl';

test('data.js gives a run for each commit, in which a falling rate is a slowdown', () => {
  const commits = [1e6, 1e6, 1e6, 1e6, 5e5, 5e5, 5e5, 5e5].map((rate) => [
    ['parse', rate, 'ops/sec'],
    ['copy', 900, 'MB/s'],
  ]);
  const { twinbench, read } = project({ 'data.js': dataJs(commits) });
  const added = twinbench(['history', 'add', 'data.js']);
  expect(added).toMatchObject({ status: 0, stdout: `Added 8 runs of data.js to ${HISTORY}.\n` });
  expect(added.stderr.match(/Parser: copy \(MB\/s\)/g)).toHaveLength(1);
  expect(JSON.parse(read(HISTORY).split('\n')[1])).toMatchObject({
    commit: { sha: 'c1' },
    startedAt: '2026-01-02T00:00:00.000Z',
    nsPerCall: { Parser: { parse: 1_000 } },
  });
  expect(twinbench(['history', 'add', 'data.js']).stdout).toContain('is already in');
  expect(twinbench(['history', 'show']).stdout).toMatch(/\+100.*slower.*c3\.\.c4/);
});

test.each([
  ['any other JSON', '{"name":"a"}', /vitest.*mitata.*hyperfine.*Google Benchmark.*data\.js/s],
  ['any other text', 'a,b\n1,2', /is not JSON.*hyperfine/s],
  ['a damaged file', '{"results":[{"command":"ls"}]}', /hyperfine.*results\[0\]\.mean/],
  ['a cut file', dataJs([[]]).slice(0, -20), /is truncated/],
  ['a script', `${dataJs([[]])};process.exit(7)`, /is not JSON/],
  ['a file of sizes', dataJs([[['bundle', 4, 'kB']]]), /bundle \(kB\).*no time to keep/s],
])('%s exits 2, and nothing is added', (_, content, message) => {
  const { twinbench, path } = project({ good: writtenBy('mitata.json'), bad: content });
  const { status, stderr } = twinbench(['history', 'add', 'good', 'bad']);
  expect([status, existsSync(path(HISTORY))]).toEqual([2, false]);
  expect(stderr).toMatch(message);
});

test('report sends a series to history add', () => {
  const { status, stderr } = project({ 'data.js': dataJs([[]]) }).twinbench(['report', 'data.js']);
  expect(status).toBe(2);
  expect(stderr).toContain('twinbench history add');
});

test.each([
  [1, 1, 'slower'],
  [90, 0, 'inconclusive'],
])('four times the time, with a margin of %d percent, exits %d as %s', (rme, status, verdict) => {
  const file = (factor) =>
    JSON.stringify(JSON.parse(writtenBy('vitest-4.json')), (key, value) =>
      key === 'mean' ? factor * value : key === 'rme' ? rme : value,
    );
  const run = project({ old: file(1), new: file(4) }).twinbench(['compare', 'old', 'new']);
  expect(run.status).toBe(status);
  expect(run.stdout).toContain(`4 ${verdict}.`);
});

test("compare refuses mitata's results from different CPUs", () => {
  const old = writtenBy('mitata.json');
  const { twinbench } = project({ old, new: old.replace('Example CPU', 'Other CPU') });
  const { status, stderr } = twinbench(['compare', 'old', 'new']);
  expect(status).toBe(2);
  expect(stderr).toContain('new: Other CPU, linux x64');
});

test('a result compares with its own export, as from the same machine', () => {
  const { twinbench } = project();
  const result = fixturePath('format-1.json');
  twinbench(['report', result, '--format', 'google-benchmark', '--out', 'export.json']);
  const { status, stdout } = twinbench(['compare', result, 'export.json']);
  expect(status).toBe(0);
  expect(stdout).toContain('1.000');
  expect(stdout).not.toContain('Added');
});

test.each(Object.keys(FORMATS))("the %s report shows another tool's benchmarks", async (format) => {
  const { render } = await FORMATS[format].load();
  for (const [file, name] of [
    ['vitest-5.json', 'twice'],
    ['mitata.json', 'loop'],
    ['hyperfine.json', 'sleep'],
    ['google-benchmark-1.9.txt', 'twin'],
  ]) {
    const result = readAnyResult(fixturePath(`other-tools/${file}`));
    const text = await render(result, { terminal: terminalFor({}, {}), details: true });
    expect(text).toContain(name);
    if (format !== 'html') expect(text).not.toMatch(/NaN|undefined/);
  }
});
