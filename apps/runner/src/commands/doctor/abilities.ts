import { cpuClock, monotonicClock, type SystemClock, tscClock, wallClock } from '@twinbench/clock';
import { openCounters } from '@twinbench/host/counters';
import { COUNTER_WORDS } from '../../model/counters.js';
import type { BackendState, ClockFigures, Examination, TscState } from '../../model/diagnosis.js';
import { CountingTimer } from '../../worker/meters/counters.js';

type Measurable = Pick<SystemClock, 'source' | 'readCostNs' | 'resolutionNs'>;

const CLOCKS: Record<string, () => Measurable> = {
  monotonic: () => monotonicClock(),
  raw: () => monotonicClock('raw'),
  coarse: () => monotonicClock('coarse'),
  boot: () => monotonicClock('boot'),
  tsc: () => tscClock(),
  'process CPU': () => cpuClock(),
  'thread CPU': () => cpuClock({ scope: 'thread' }),
  wall: () => wallClock(),
};

export function measureClocks(): ClockFigures[] {
  const known = (ns: number): number | null => (Number.isFinite(ns) ? ns : null);
  return Object.entries(CLOCKS).map(([name, open]) => {
    try {
      const { source, readCostNs, resolutionNs } = open();
      return { name, source, readCostNs: known(readCostNs), resolutionNs: known(resolutionNs) };
    } catch {
      return { name, source: 'unavailable', readCostNs: null, resolutionNs: null };
    }
  });
}

export function readTscState(): TscState {
  try {
    const clock = tscClock();
    const calibration = clock.calibration();
    if (!calibration) return { usable: false, reason: `${clock.fallbackReason}` };
    const { frequencyHz, uncertaintyPpm } = calibration;
    return { usable: true, frequencyHz, uncertaintyPpm };
  } catch (error) {
    return { usable: false, reason: (error as Error).message };
  }
}

export async function tryBackends(): Promise<BackendState[]> {
  const { loadHashmap } = await import('@twinbench/hashmap-bench');
  const { loadMemset } = await import('@twinbench/memset-bench');
  const states: BackendState[] = [];
  for (const backend of ['wasm', 'native'] as const) {
    for (const [kernel, load] of Object.entries({ hashmap: loadHashmap, memset: loadMemset })) {
      const error = await load({ backend }).then(
        () => undefined,
        ({ message }: Error) => message,
      );
      states.push({ kernel, backend, error });
    }
  }
  return states;
}

/** Does some work under the counters, since one may open and never count. */
export function whileCounting<Value>(work: () => Value): [Value, Examination['counters']] {
  const counters = openCounters();
  try {
    const value = work();
    const { counted, missing } = new CountingTimer(counters).take();
    const words = Object.entries(COUNTER_WORDS);
    const counting = words.filter(([name]) => name in counted).map(([, word]) => word);
    return [value, { counting, reasons: [...new Set(Object.values(missing))] }];
  } finally {
    counters.close();
  }
}
