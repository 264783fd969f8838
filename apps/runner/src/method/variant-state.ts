import type { Count, Failure, Inspection, SetupReport, Slice } from '../model/protocol.js';
import type { VariantDescription } from '../model/suite.js';

/** What held up the threads and processes for which a variant waited. */
export interface Delays {
  /** They were ready to run, and had no CPU. */
  queuedNs: number;
  /** The CPU time that other programs used meanwhile. Rounding can make it negative. */
  foreignNs: number;
}

/** What one variant did in one trial. */
export interface TrialRecord {
  setup: SetupReport;
  steady: boolean;
  callsPerBatch: number;
  /** Its share of the time from starting the workers to the first round. */
  preparationNs: number;
  /** One for each round. */
  slices: Slice[];
  delays?: Delays;
}

export interface CountedSlice extends Count {
  calls: number;
}

/** What a case has learnt of one variant. */
export interface VariantState {
  readonly variant: VariantDescription;
  readonly trials: TrialRecord[];
  /** Decided in the pilot, for all trials. */
  inlined?: boolean;
  needsNoTls?: boolean;
  /** With its `beforeEach`, in any warm-up so far. */
  quickestCallNs?: number;
  /** The longest pause of the pilot's warm-up. */
  pilotPauseNs?: number;
  /** It was still getting faster when the pilot's warm-up reached its limit. */
  neverWarm?: boolean;
  printed?: string;
  /** Why its output, or a part of it, was not compared. */
  notCompared?: string;
  inspection?: Inspection;
  /** The slices of each trial that was counted. */
  counts?: CountedSlice[][];
  failure?: Failure;
  /** It left the case at a look with this chance of error, which its intervals keep. */
  settledAtAlpha?: number;
}

export function isActive({ failure, settledAtAlpha }: VariantState): boolean {
  return !failure && settledAtAlpha === undefined;
}

export function initialState(variant: VariantDescription): VariantState {
  const { source } = variant;
  if (!source || 'file' in source) return { variant, trials: [] };
  return { variant, trials: [], failure: { status: 'skipped', message: source.missing } };
}
