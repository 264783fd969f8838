// Change points by seeded binary segmentation: windows of doubling length each offer their best
// split, and the strongest that do not straddle one another are kept. Short windows find a
// slowdown that was soon reverted, which one split of the whole series would miss.
import { MIN_NS_PER_CALL } from '../model/reliability.js';
import { select } from './select.js';
import { lastingNoise, pointNoise, runningSums, withoutSpikes } from './series-noise.js';

// Fewer runs at a new level are a bad hour on the runner.
export const MIN_RUNS = 3;
const MIN_STEP = Math.log(1.02);
// Places whose score is within this of the best hold the true step 99 times in 100.
const PLACE_MARGIN = 10.6;
// A long window is searched in full only if one of this many places in it comes near the bar.
const PROBES = 16;

export interface Step {
  /** The first point after the step, and the earliest and the latest that it may really be. */
  at: number;
  earliest: number;
  latest: number;
  /** The medians as far as the neighbouring steps. */
  before: number;
  after: number;
}

interface Evidence {
  logs: Float64Array;
  sums: Float64Array;
  /** Of one run. */
  variance: number;
  /** The score that a step must pass. */
  bar: number;
}

interface Split {
  start: number;
  end: number;
  at: number;
  score: number;
}

export function findSteps(times: number[]): Step[] {
  const count = times.length;
  if (count < 2 * MIN_RUNS) return [];
  const logs = new Float64Array(times);
  for (let at = 0; at < count; at++)
    logs[at] = Math.log(Math.max(MIN_NS_PER_CALL, logs[at] as number));
  const noise = pointNoise(logs);
  const sums = runningSums(withoutSpikes(logs, 3 * noise));
  // The more places are tried, the higher chance alone scores, and few runs tell the noise badly.
  // The constants were set on simulated flat series.
  const bar = (2 * Math.log(count) + 12) * (1 + 12 / count);
  const evidence = { logs, sums, variance: lastingNoise(sums, noise) ** 2, bar };

  const places = confirm(evidence, propose(evidence));
  return places.map((at, index) => {
    const [start, end] = [places[index - 1] ?? 0, places[index + 1] ?? count];
    const least = scoreOf(evidence, start, at, end) - PLACE_MARGIN;
    let [earliest, latest] = [start + 1, end - 1];
    while (scoreOf(evidence, start, earliest, end) < least) earliest++;
    while (scoreOf(evidence, start, latest, end) < least) latest--;
    const [before, after] = [Math.exp(level(logs, start, at)), Math.exp(level(logs, at, end))];
    return { at, earliest, latest, before, after };
  });
}

function propose(evidence: Evidence): number[] {
  const { logs, bar } = evidence;
  const count = logs.length;
  const offers: Split[] = [];
  for (let length = 8; length < 2 * count; length *= 2) {
    const stride = length / PROBES;
    for (let from = 0; from === 0 || from + length / 2 < count; from += length / 2) {
      const end = Math.min(count, from + length);
      const start = Math.max(0, end - length);
      if (stride > 1 && bestSplit(evidence, start, end, stride).score < bar / 2) continue;
      const split = bestSplit(evidence, start, end, 1);
      // A mean of few runs is not yet normal, so it needs more.
      if (split.score > bar * (1 + 3 / Math.min(split.at - start, end - split.at)))
        offers.push(split);
    }
  }
  const taken = new Uint8Array(count);
  const places: number[] = [];
  for (const { start, at, end } of offers.sort((a, b) => b.score - a.score)) {
    if (taken.subarray(start + 1, end).includes(1)) continue;
    taken[at] = 1;
    places.push(at);
  }
  return places.sort((a, b) => a - b);
}

/** Places and judges each again, on all the runs between its neighbours. */
function confirm(evidence: Evidence, places: number[]): number[] {
  const { logs, variance, bar } = evidence;
  const kept: number[] = [];
  for (const index of places.keys()) {
    const [start, end] = [kept.at(-1) ?? 0, places[index + 1] ?? logs.length];
    const { at, score } = bestSplit(evidence, start, end, 1);
    if (score <= bar) continue;
    const ofMeans = Math.sqrt(score * variance * (1 / (at - start) + 1 / (end - at)));
    const ofMedians = Math.abs(level(logs, at, end) - level(logs, start, at));
    // If the medians moved much less than the means, slow runs only became more frequent.
    if (ofMedians >= Math.max(MIN_STEP, ofMeans / 2)) kept.push(at);
  }
  return kept;
}

function bestSplit(evidence: Evidence, start: number, end: number, stride: number): Split {
  let best = start + MIN_RUNS;
  let highest = 0;
  for (let at = best; at <= end - MIN_RUNS; at += stride) {
    const score = scoreOf(evidence, start, at, end);
    if (score <= highest) continue;
    best = at;
    highest = score;
  }
  return { start, end, at: best, score: highest };
}

/** The square of the difference between the two sides' means, in standard errors. */
function scoreOf({ sums, variance }: Evidence, start: number, at: number, end: number): number {
  const left = at - start;
  const right = end - at;
  const middle = sums[at] as number;
  const gap = (middle - (sums[start] as number)) * right - ((sums[end] as number) - middle) * left;
  return (gap * gap) / (variance * left * right * (end - start));
}

function level(logs: Float64Array, start: number, end: number): number {
  const part = logs.slice(start, end);
  return (select(part, (part.length - 1) >> 1) + select(part, part.length >> 1)) / 2;
}
