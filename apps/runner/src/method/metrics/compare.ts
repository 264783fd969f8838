// One metric of one case: paired trials in a random order, looked at after counts that are fixed
// beforehand and share the comparison's chance of error, as in stopping.ts.

import type { Clock } from '@twinbench/clock';
import { METRICS, type MetricLimits, type MetricName } from '../../model/metrics.js';
import type { Reading } from '../../model/protocol.js';
import { WorkerFailure } from '../../model/runtime.js';
import type { MetricResult, StartupParts } from '../../model/schema/metrics.js';
import { mean } from '../../stats/descriptive.js';
import { shuffled } from '../random.js';
import { type Entrant, type Metric, type Trial, Unavailable } from './metric.js';
import { LOOK_SHARES } from './tuning.js';
import { fewestTrials, judgeMetric, pairedRatio } from './verdict.js';

/** V8 takes its seed as a signed 32-bit number. */
const MAX_SEED = 2 ** 31 - 1;

export interface MetricContext extends Omit<Trial, 'seed' | 'isFirst' | 'needsNoTls'> {
  name: MetricName;
  metric: Metric;
  limits: MetricLimits;
  /** The chance of error that one comparison is allowed. */
  alpha: number;
  /** No look but the first is begun that would end later. */
  budgetNs: number;
  /** One look after this many trials, or after the fewest that a verdict needs. */
  trials?: number;
  clock: Clock;
  random(): number;
  onTrial?(trialsDone: number): void;
}

/** For each entrant, its figures or why it has none. */
export type Taken = Map<Entrant, MetricResult | string>;

export async function compareMetric(context: MetricContext): Promise<Taken> {
  const { entrants, planned, clock, budgetNs } = context;
  const readings = new Map(entrants.map((one): [Entrant, Reading[]] => [one, []]));
  const baseline = entrants.find(({ described }) => described.name === planned.baseline);
  const taken: Taken = new Map();
  const hasFailed = (one: Entrant): boolean => typeof taken.get(one) === 'string';
  const startedAt = clock.now();
  let [active, done] = [entrants, 0];

  for (const { trials, alpha } of looksOf(context)) {
    if (done > 0 && ((clock.now() - startedAt) * trials) / done > budgetNs) break;
    for (; done < trials && active.length > 0; done++) {
      context.onTrial?.(done);
      for (const [one, reading] of await runTrial(active, done === 0, context)) {
        if (typeof reading === 'string') taken.set(one, reading);
        else readings.get(one)?.push(reading);
      }
      active = active.filter((one) => !hasFailed(one));
    }
    const against = baseline && !hasFailed(baseline) ? readings.get(baseline) : undefined;
    for (const one of active) {
      const own = readings.get(one) as Reading[];
      taken.set(one, conclude(own, one === baseline ? undefined : against, alpha, context));
    }
    const open = active.filter(
      (one) => (taken.get(one) as MetricResult).verdict === 'inconclusive',
    );
    if (open.length === 0) break;
    active = [baseline as Entrant, ...open];
  }
  return taken;
}

function looksOf({ metric, alpha, trials }: MetricContext): { trials: number; alpha: number }[] {
  const fewest = (share: number): number => metric.fewestTrials ?? fewestTrials(share * alpha);
  // One trial is asked for only to try a suite, and gives no interval.
  if (trials !== undefined)
    return [{ trials: trials > 1 ? Math.max(trials, fewest(1)) : 1, alpha }];
  const first = fewest(LOOK_SHARES[0] as number);
  return LOOK_SHARES.map((share, look) => ({ trials: first * 2 ** look, alpha: share * alpha }));
}

/** One worker at a time, so that none takes the CPU from another. */
async function runTrial(
  active: Entrant[],
  isFirst: boolean,
  context: MetricContext,
): Promise<[Entrant, Reading | string][]> {
  const seed = Math.ceil(context.random() * MAX_SEED);
  const needsNoTls = active.every((one) => one.needsNoTls);
  const results: [Entrant, Reading | string][] = [];
  try {
    const take = await context.metric.begin({ ...context, seed, isFirst, needsNoTls });
    for (const one of shuffled(active, context.random))
      results.push([one, await take(one).catch(reasonFor)]);
    return results;
  } catch (error) {
    const reason = reasonFor(error);
    return active.map((one) => [one, reason]);
  }
}

function reasonFor(error: unknown): string {
  if (error instanceof Unavailable) return error.message;
  if (error instanceof WorkerFailure) return `Its worker failed: ${error.message}`;
  throw error;
}

function conclude(
  readings: Reading[],
  against: Reading[] | undefined,
  alpha: number,
  { name, metric: { resolution }, limits }: MetricContext,
): MetricResult {
  const [first] = readings as [Reading];
  const meanOf = (pick: (one: Reading) => number | undefined): number =>
    mean(readings.map((one) => pick(one) ?? 0));
  const trials = readings.map(({ value }) => value);
  const result: MetricResult = { ...first, value: mean(trials), unit: METRICS[name].unit, trials };
  const note = readings.find((one) => one.note)?.note;
  if (note) result.note = note;
  if (first.atImport !== undefined) result.atImport = meanOf(({ atImport }) => atImport);
  if (first.parts) {
    result.parts = { ...first.parts };
    for (const part of Object.keys(first.parts) as (keyof StartupParts)[])
      result.parts[part] = meanOf(({ parts }) => parts?.[part]);
  }
  if (!against) return result;
  const others = against.map(({ value }) => value);
  const ratio = pairedRatio(trials, others, { floor: limits.floor, resolution, alpha });
  return { ...result, ratio, verdict: judgeMetric(ratio, [result.value, mean(others)], limits) };
}
