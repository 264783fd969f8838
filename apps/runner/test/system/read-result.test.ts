import { readFileSync, truncateSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { readResult } from '../../dist/system/read-result.js';
import { readText } from '../../dist/system/read-text.js';
import { project } from '../commands/project.ts';
import { FORMAT_1, fixturePath, SAVED_FORMS } from '../samples/stored.ts';

const read = (content) => readResult(project({ 'r.json': content }).path('r.json'));

function edited(change) {
  const result = JSON.parse(FORMAT_1);
  change(result);
  return JSON.stringify(result);
}

test('files that the first release wrote open, with every value as it was', () => {
  const result = readResult(fixturePath('format-1.json'));
  expect(result).toEqual(JSON.parse(FORMAT_1));
  expect(result.cases[3].variants.map(({ status }) => status).join()).toBe(
    'ok,error,mismatch,crash,timeout',
  );
  expect(readResult(fixturePath('format-1-built-in.json')).backends).toHaveLength(2);
});

test.each(Object.entries(SAVED_FORMS))('a result saved %s reads the same', (_, save) => {
  expect(read(save(FORMAT_1))).toEqual(JSON.parse(FORMAT_1));
});

test('a character or a line end that straddles two reads is kept whole', () => {
  for (const tail of ['é\n', '\r\nx']) {
    const text = 'a'.repeat(2 ** 20 - 1) + tail;
    const path = project({ text }).path('text');
    expect(readText(path, 2 ** 21).slice(-3)).toBe(`a${tail.replace('\r', '')}`);
  }
});

test('fields and warning codes of a later release are kept', () => {
  const text = edited((result) => {
    result.weather = 'fair';
    result.cases[0].variants[0].warnings.push({ code: 'haunted', message: 'Boo.', by: 1 });
  });
  expect(read(text)).toEqual(JSON.parse(text));
});

test('an outline opens, and nothing is made up for what it lacks', () => {
  const path = fixturePath('outline.json');
  const written = JSON.parse(readFileSync(path, 'utf8'));
  for (const variant of written.cases[0].variants) variant.trials = [];
  expect(readResult(path)).toEqual({ ...written, backends: [], growth: [] });
});

test('a file cut anywhere is called truncated', () => {
  const bytes = Buffer.from(FORMAT_1);
  const cuts = Array.from({ length: 150 }, (_, index) => 1 + 89 * index);
  for (const cut of [...cuts, bytes.indexOf('é') + 1, bytes.indexOf('true') + 2])
    expect(() => read(bytes.subarray(0, cut)), `at ${cut}`).toThrow(/r\.json is truncated/);
});

test.each([
  ['nothing', ' \n', /is empty/],
  ["hyperfine's JSON", '{"results":[{"command":"ls"}]}', /not a twinbench result/],
  ['a list', '[{"name":"a","value":1}]', /not a twinbench result/],
  ['null', 'null', /not a twinbench result/],
  ['printed output', 'sum size=100\n  variant  time', /is not JSON/],
  ['an archive', gzipSync(FORMAT_1), /not UTF-8 or UTF-16/],
  ['a conflict', `<<<<<<< HEAD\n${FORMAT_1}=======\n`, /git conflict/],
  ['a history', '{"history":1}\n{"history":1}\n', /is a history/],
  ['a newer format', '{"format":2}', /format 2, which is newer.*Upgrade/],
  [
    'a time that is text',
    edited((result) => Object.assign(result.cases[1].variants[0], { nsPerCall: '5' })),
    /at cases\[1\]\.variants\[0\]\.nsPerCall: expected number/,
  ],
  [
    'a negative time',
    edited((result) => Object.assign(result.cases[1].variants[0], { nsPerCall: -5 })),
    /nsPerCall/,
  ],
  [
    'trials that do not pair up',
    edited((result) => result.cases[0].variants[0].trials.pop()),
    /different numbers of trials, and one has more than the baseline/,
  ],
  [
    'a variant without trials beside one with some',
    edited((result) => result.cases[0].variants[1].trials.splice(0)),
    /different numbers of trials, and one has none/,
  ],
])('%s is refused by its cause', (_, content, message) => {
  expect(() => read(content)).toThrow(
    expect.objectContaining({ name: 'UsageError', message: expect.stringMatching(message) }),
  );
});

test('a missing file, a folder and a file past the limit are refused by their cause', () => {
  const { dir, path } = project({ 'big.json': '{' });
  truncateSync(path('big.json'), 2 ** 28 + 1);
  expect(() => readResult(path('none.json'))).toThrow(/no such file/);
  expect(() => readResult(dir)).toThrow(/a folder/);
  expect(() => readResult(path('big.json'))).toThrow(/too large: the limit is 256 MiB/);
});

test('a variant that settled early may have fewer trials than the baseline', () => {
  const { cases } = read(edited((result) => result.cases[0].variants[1].trials.pop()));
  const [baseline, settled] = cases[0].variants;
  expect(settled.trials).toHaveLength(baseline.trials.length - 1);
});
