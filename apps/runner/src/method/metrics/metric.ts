import type { PlannedCase } from '../../model/plan.js';
import type { Reading, VariantAddress } from '../../model/protocol.js';
import type { MeasuredVariant } from '../../model/result.js';
import type { Launch, StartWorker, Worker } from '../../model/runtime.js';
import type { VariantDescription } from '../../model/suite.js';
import type { Calibration } from '../calibration.js';

/** A variant whose timing is over. */
export interface Entrant {
  described: VariantDescription;
  timed: MeasuredVariant;
  /** Its workers so far have shown that they may go without certificates. */
  needsNoTls?: boolean;
  /** What a call takes in a fresh process, with its `beforeEach` and repeats. */
  coldCallNs?: number;
}

export interface Trial {
  planned: PlannedCase;
  calibration: Calibration;
  entrants: Entrant[];
  startWorker: StartWorker;
  /** For `Math.random`. A trial's variants share it, so that they draw the same input. */
  seed: number;
  /** Of all its workers or none, so that the two sides of a comparison start alike. */
  needsNoTls: boolean;
  /** It also takes what need be taken only once. */
  isFirst: boolean;
}

export type Take = (entrant: Entrant) => Promise<Reading>;

/** A quantity with a unit, taken once a trial in a fresh worker. */
export interface Metric {
  /** The smallest difference that its instrument shows. No interval is narrower. */
  resolution: number;
  /** Only for what cannot scatter by chance. Others get the trials that their confidence needs. */
  fewestTrials?: number;
  /** Does what a trial's variants share, and gives the way to take each. */
  begin(trial: Trial): Take | Promise<Take>;
}

/** This machine cannot give the metric. The message says why. */
export class Unavailable extends Error {}

export function addressOf({ described }: Entrant, { planned, seed }: Trial): VariantAddress {
  const { file, suiteIndex, params } = planned;
  const { name, source } = described;
  return { file: file.path, suiteIndex, params, seed, name, variant: name, ...source };
}

export async function inWorker<Value>(
  entrant: Entrant,
  { startWorker, needsNoTls }: Trial,
  launch: Launch,
  use: (worker: Worker) => Promise<Value>,
): Promise<Value> {
  const { nodeOptions, place } = entrant.described;
  const worker = startWorker({ nodeOptions, place, needsNoTls, ...launch });
  try {
    const value = await use(worker);
    const { mayHaveUsedTls } = await worker.call('tearDown', {});
    if (mayHaveUsedTls !== undefined)
      entrant.needsNoTls = !mayHaveUsedTls && entrant.needsNoTls !== false;
    return value;
  } finally {
    await worker.close();
  }
}
