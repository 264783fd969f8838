import type { CounterName } from '@twinbench/host/counters';
import { COUNTER_WORDS } from '../model/counters.js';
import { groupBy } from '../model/group-by.js';
import type { Tally } from '../model/protocol.js';
import type { Counters } from '../model/result.js';
import { sum } from '../stats/descriptive.js';
import type { Timed } from './trial-workers.js';
import { COUNTERS } from './tuning.js';
import type { CountedSlice } from './variant-state.js';

/** Repeats a trial's slices under the counters. Its timing is over, so they cannot disturb it. */
export async function countSlices({
  worker,
  state,
  setup,
  callsPerBatch,
  slices,
}: Timed): Promise<void> {
  state.counts ??= [];
  if (state.counts.length >= COUNTERS.trials) return;
  const { timesEachCall, repeats } = setup;
  const counted: CountedSlice[] = [];
  for (const { batchesNs } of [...slices.slice(0, COUNTERS.uncountedSlices), ...slices]) {
    const timed = callsPerBatch * batchesNs.length;
    const calls = timesEachCall ? Math.min(timed, COUNTERS.maxSingleCalls) : timed;
    const count = await worker.call('count', { calls, timesEachCall });
    counted.push({ ...count, calls: calls * repeats });
  }
  state.counts.push(counted.slice(-slices.length));
}

/** Means per call, less the harness's share. Where counters were multiplexed, each is scaled up. */
export function countersOf(slices: CountedSlice[]): Counters {
  const counters: Counters = {};
  const remarks: { name: CounterName; lead: string; reason: string }[] = [];
  for (const name of Object.keys(COUNTER_WORDS) as CounterName[]) {
    const having = slices.filter(({ counted }) => counted[name]);
    const [own, harness] = (['own', 'harness'] as const).map((part) =>
      total(having.map(({ counted }) => counted[name]?.[part] as Tally)),
    ) as [Tally, Tally];
    const calls = sum(having.map((slice) => slice.calls));
    // The harness's spans are short, and may all have gone uncounted.
    const perCall = (scaled(own) - (scaled(harness) || 0)) / calls;
    if (!Number.isFinite(perCall)) {
      const reason = slices.find(({ missing }) => missing[name])?.missing[name];
      remarks.push({ name, lead: 'No', reason: reason ?? 'the CPU had no counter free' });
      continue;
    }
    counters[name] = Math.max(0, perCall);
    if (own[2] < COUNTERS.exactShare * own[1]) {
      remarks.push({ name, lead: 'Estimated', reason: 'they were counted only part of the time' });
    }
  }
  const { cycles, instructions } = counters;
  if (cycles && instructions !== undefined) counters.instructionsPerCycle = instructions / cycles;
  const sentences = groupBy(remarks, ({ lead, reason }) => [lead, reason]).map((group) => {
    const { lead, reason } = group[0];
    const list = new Intl.ListFormat('en-GB', {
      type: lead === 'No' ? 'disjunction' : 'conjunction',
    });
    return `${lead} ${list.format(group.map(({ name }) => COUNTER_WORDS[name]))}: ${reason}.`;
  });
  return sentences.length > 0 ? { ...counters, note: sentences.join(' ') } : counters;
}

function total(tallies: Tally[]): Tally {
  return [0, 1, 2].map((field) => sum(tallies.map((tally) => tally[field] as number))) as Tally;
}

/** Not a number, if the counter was wanted and never ran. */
function scaled([count, wantedNs, countedNs]: Tally): number {
  if (wantedNs === countedNs) return count;
  return countedNs > 0 ? (count * wantedNs) / countedNs : Number.NaN;
}
