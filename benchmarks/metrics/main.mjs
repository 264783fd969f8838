// Prints each of `--metrics` against a planted truth. With `--runs N`, prints instead how often
// identical code is called different, with each metric's default stopping and confidence.

import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs, promisify } from 'node:util';
import { run } from '../../apps/runner/dist/index.js';
import { withNeighbours } from '../accuracy/neighbours.mjs';
import { PLANTED, writePlanted } from './planted.mjs';

const METRICS = Object.keys(PLANTED);
const TOLERANCE = 0.1;
const COMMAND = fileURLToPath(new URL('../../apps/runner/bin/twinbench.js', import.meta.url));
const IDENTICAL = fileURLToPath(new URL('identical.bench.mjs', import.meta.url));

const { values } = parseArgs({
  options: {
    runs: { type: 'string' },
    metric: { type: 'string', multiple: true, default: METRICS },
    'at-once': { type: 'string', default: '1' },
    busy: { type: 'boolean' },
    'no-lock': { type: 'boolean' },
  },
});
const [runs, atOnce] = [Number(values.runs ?? 1), Number(values['at-once'])];
// Runs that held the lock would wait for each other.
const lock = !values['no-lock'] && atOnce === 1;
if (
  ![runs, atOnce].every((count) => Number.isInteger(count) && count > 0) ||
  values.metric.some((one) => !METRICS.includes(one))
) {
  console.error(
    `Usage: [--runs COUNT [--at-once COUNT] [--busy]] [--metric ${METRICS.join('|')}] [--no-lock]`,
  );
  process.exit(2);
}

const figure = (value) => Number(value.toPrecision(4)).toLocaleString('en');

async function plantedTruths(folder) {
  console.log(
    '| metric | variant | truth | measured | unit | error |\n| --- | --- | --: | --: | --- | --: |',
  );
  for (const metric of values.metric) {
    // Values are wanted here, not verdicts, so the timing is as short as it can be.
    const options = { metrics: [metric], trials: 2, budget: 1, lock };
    const { cases, settings } = await run(writePlanted(folder, metric), options);
    const { floor } = settings.metrics[metric];
    for (const { name, metrics, missingMetrics, message } of cases[0].variants) {
      const found = metrics?.[metric];
      if (!found) throw new Error(`${metric}, ${name}: ${message ?? missingMetrics[metric]}`);
      const [truth] = PLANTED[metric][name];
      const { value, unit } = found;
      const isRight = truth === 0 ? value <= floor : Math.abs(value / truth - 1) <= TOLERANCE;
      const error =
        truth === 0
          ? `${isRight ? 'under' : 'over'} the floor`
          : `${(100 * (value / truth - 1)).toFixed(1)}%`;
      console.log(
        `| ${metric} | ${name} | ${figure(truth)} | ${figure(value)} | ${unit} | ${error} |`,
      );
      if (!isRight) process.exitCode = 1;
    }
  }
}

async function falseAlarms(folder) {
  const all = [];
  const startedAt = performance.now();
  let begun = 0;
  const runInTurn = async () => {
    while (begun++ < runs) {
      const verdicts = await identicalVerdicts(mkdtempSync(join(folder, 'run-')));
      console.error(`${all.push(verdicts)} of ${runs}: ${JSON.stringify(verdicts)}`);
    }
  };
  await withNeighbours(values, () => Promise.all(Array.from({ length: atOnce }, runInTurn)));
  const seconds = Math.round((performance.now() - startedAt) / 1e3);
  const load = values.busy ? 'with' : 'without';
  console.log(
    `${runs} runs of identical code, ${atOnce} at once, ${load} added load, in ${seconds} s:\n`,
  );
  console.log('| metric | called different | left open |\n| --- | --: | --: |');
  for (const names of [...values.metric.map((name) => [name]), values.metric]) {
    const count = (...wanted) =>
      all.filter((verdicts) => names.some((name) => wanted.includes(verdicts[name]))).length;
    const label = names === values.metric ? 'any' : names[0];
    console.log(`| ${label} | ${count('faster', 'slower')} | ${count('inconclusive')} |`);
  }
}

/**
 * `threshold` is of time alone, and one this wide ends the timing at its first look, so its verdict
 * is not counted. `budget` or `trials` would also change when the metrics stop.
 */
async function identicalVerdicts(cwd) {
  const flags = ['--metrics', values.metric.join(), '--threshold', '90', '--json', 'result.json'];
  if (!lock) flags.push('--no-lock');
  // A run pins its own thread, so those that go at once need a process each.
  await promisify(execFile)(process.execPath, [COMMAND, 'run', IDENTICAL, ...flags], { cwd });
  const { cases } = JSON.parse(readFileSync(join(cwd, 'result.json'), 'utf8'));
  const [, { metrics, missingMetrics, message }] = cases[0].variants;
  const verdicts = Object.fromEntries(
    values.metric.map((name) => [name, metrics?.[name]?.verdict]),
  );
  if (Object.values(verdicts).includes(undefined))
    throw new Error(`A comparison has no verdict: ${message ?? JSON.stringify(missingMetrics)}`);
  return verdicts;
}

const folder = mkdtempSync(join(tmpdir(), 'twinbench-metrics-'));
await (values.runs ? falseAlarms : plantedTruths)(folder).finally(() =>
  rmSync(folder, { recursive: true }),
);
