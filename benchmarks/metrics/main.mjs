// Prints each of `--metrics` against a planted truth. With `--runs N`, prints instead how often
// identical code is called different with all four asked for, half of the runs under load.

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { run } from '../../apps/runner/dist/index.js';
import { withNeighbours } from '../accuracy/neighbours.mjs';
import { PLANTED, writePlanted } from './planted.mjs';

const METRICS = Object.keys(PLANTED);
const TOLERANCE = 0.1;

const { values } = parseArgs({
  options: {
    runs: { type: 'string' },
    metric: { type: 'string', multiple: true, default: METRICS },
    'no-lock': { type: 'boolean' },
  },
});
const lock = !values['no-lock'];
const runs = Number(values.runs);
if (
  (values.runs && !(Number.isInteger(runs) && runs > 0)) ||
  values.metric.some((one) => !PLANTED[one])
) {
  console.error(`Usage: [--runs COUNT] [--metric ${METRICS.join('|')}] [--no-lock]`);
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

async function falseAlarms() {
  const columns = ['any', 'time', ...METRICS];
  const rows = [];
  for (const [busy, count] of [
    [false, Math.ceil(runs / 2)],
    [true, Math.floor(runs / 2)],
  ]) {
    const different = Object.fromEntries(columns.map((name) => [name, 0]));
    const startedAt = performance.now();
    let open = 0;
    await withNeighbours({ busy }, async () => {
      for (let done = 0; done < count; done++) {
        const verdicts = await identicalVerdicts();
        const wrong = Object.keys(verdicts).filter((name) =>
          ['faster', 'slower'].includes(verdicts[name]),
        );
        for (const name of wrong.length > 0 ? ['any', ...wrong] : []) different[name]++;
        open += METRICS.filter((name) => verdicts[name] === 'inconclusive').length;
        console.error(
          `${busy ? 'busy' : 'quiet'} ${done + 1} of ${count}: ${JSON.stringify(verdicts)}`,
        );
      }
    });
    const seconds = ((performance.now() - startedAt) / 1e3 / count).toFixed(1);
    if (count > 0)
      rows.push([
        busy ? 'busy' : 'quiet',
        count,
        ...Object.values(different),
        `${open} of ${count * METRICS.length}`,
        seconds,
      ]);
  }
  const head = ['machine', 'runs', ...columns, 'metrics left open', 'seconds a run'];
  console.log('Runs in which identical code was called different:\n');
  for (const row of [head, head.map(() => '---'), ...rows]) console.log(`| ${row.join(' | ')} |`);
}

/** Every option is at its default: the run is short only because it has one case of two variants. */
async function identicalVerdicts() {
  const suite = new URL('identical.bench.mjs', import.meta.url);
  const [, other] = (await run(suite, { metrics: METRICS, lock })).cases[0].variants;
  const verdicts = { time: other.verdict };
  for (const name of METRICS) verdicts[name] = other.metrics?.[name]?.verdict;
  if (Object.values(verdicts).includes(undefined))
    throw new Error(
      `A comparison has no verdict: ${other.message ?? JSON.stringify(other.missingMetrics)}`,
    );
  return verdicts;
}

if (values.runs) {
  await falseAlarms();
} else {
  const folder = mkdtempSync(join(tmpdir(), 'twinbench-planted-'));
  await plantedTruths(folder).finally(() => rmSync(folder, { recursive: true }));
}
