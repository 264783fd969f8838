import type { Slice } from '../model/protocol.js';
import type { MeasuredVariant, SetupTimes, Tail, TrialFigures } from '../model/result.js';
import { max, mean, median, quantile, sum } from '../stats/descriptive.js';
import { nsPerCall } from '../stats/ratio.js';
import { CORRECTIONS } from './corrections/registry.js';
import { delaysNs } from './delays.js';
import { worstPauseNs } from './pauses.js';
import type { TrialRecord, VariantState } from './variant-state.js';

export type Figures = Omit<MeasuredVariant, 'name' | 'warnings'>;

/** Boils a variant's slices down to what the result file keeps. */
export function figuresOf(state: VariantState): Figures {
  const { trials: records, inspection, inlined = false } = state;
  const taken = Object.entries(CORRECTIONS).map(([name, find]) => ({ name, ns: find(state) }));
  const delayed = delaysNs(records);
  const trials = records.map((record, index) => ({
    ...trialFigures(
      record,
      taken.map(({ name, ns }) => [name, ns[index] as number]),
    ),
    delayedNs: delayed[index],
  }));
  const perCall = (pick: (trial: TrialFigures) => number): number =>
    nsPerCall(trials.map((trial) => ({ ...trial, ownNs: pick(trial) })));
  const { items, bytes, memoryBytes, repeats, toolchain } = (records[0] as TrialRecord).setup;
  return {
    status: 'ok',
    nsPerCall: nsPerCall(trials),
    elapsedNsPerCall: perCall((trial) => trial.elapsedNs),
    cpuNsPerCall: trials[0]?.cpuNs === undefined ? undefined : perCall((trial) => trial.cpuNs ?? 0),
    heapBytesPerCall: Math.round((inspection?.heapBytesPerCall ?? 0) / repeats),
    items,
    bytes,
    memoryBytes,
    inlined,
    tail: tailOf(records),
    setup: medianSetup(records.map(({ setup }) => setup.times)),
    toolchain,
    trials,
  };
}

function trialFigures(
  record: TrialRecord,
  corrections: [name: string, ns: number][],
): TrialFigures {
  const { slices } = record;
  const total = (pick: (slice: Slice) => number): number => sum(slices.map(pick));
  const elapsedNs = total((slice) => slice.elapsedNs);
  return {
    rounds: slices.length,
    calls: batchSize(record) * total((slice) => slice.batchesNs.length),
    ownNs: Math.round(elapsedNs - sum(corrections.map(([, ns]) => ns))),
    elapsedNs: Math.round(elapsedNs),
    correctionsNs: Object.fromEntries(corrections.map(([name, ns]) => [name, Math.round(ns) || 0])),
    cpuNs:
      slices[0]?.cpuNs === undefined ? undefined : Math.round(total((slice) => slice.cpuNs ?? 0)),
    pauseNs: Math.round(worstPauseNs(slices)),
    overheadNsPerCall: overheadOf(record),
  };
}

/** The empty loop has no rare costs, so a median is right for it. */
function overheadOf({ slices, setup }: TrialRecord): number {
  return median(slices.map((slice) => slice.overheadNsPerCall)) / setup.repeats;
}

/** Each repeat inside a kernel's own loop counts as a call. */
function batchSize({ callsPerBatch, setup }: TrialRecord): number {
  return callsPerBatch * setup.repeats;
}

function tailOf(records: TrialRecord[]): Tail {
  const samples = records.flatMap((record) => {
    const overheadNs = overheadOf(record);
    return record.slices.flatMap(({ batchesNs }) =>
      batchesNs.map((ns) => Math.max(0, ns / batchSize(record) - overheadNs)),
    );
  });
  const sizes = records.map(batchSize);
  return {
    of: max(sizes) === 1 ? 'calls' : 'batches',
    callsPerBatch: Math.ceil(mean(sizes)),
    p50Ns: quantile(samples, 0.5),
    p99Ns: quantile(samples, 0.99),
    maxNs: max(samples),
  };
}

function medianSetup(setups: SetupTimes[]): SetupTimes {
  const middle = (key: keyof SetupTimes): number | undefined => {
    const values = setups.flatMap((setup) => setup[key] ?? []);
    return values.length > 0 ? Math.round(median(values)) : undefined;
  };
  return {
    totalNs: middle('totalNs') ?? 0,
    wasmCompileNs: middle('wasmCompileNs'),
    wasmInstantiateNs: middle('wasmInstantiateNs'),
  };
}
