// One line of a history. Each stands alone, so that lines can be merged, reordered and repeated.
import type { Machine } from '@twinbench/host';
import type { Run } from './trends.js';

export const HISTORY_FORMAT = 1;

/** By case, then by variant. */
export type Table<Value> = Record<string, Record<string, Value>>;

/** The ratio to the base, the standard error of its logarithm (`null` if unknown), and the trials. */
export type Paired = [ratio: number, error: number | null, trials: number];

/** Rows, and not a table, so that no name in them can pass for the start of the times. */
export type MetricCell = [
  caseName: string,
  variant: string,
  metric: string,
  value: number,
  unit: string,
];

export interface HistoryRecord extends Run {
  history: typeof HISTORY_FORMAT;
  id: string;
  /** Orders runs that have the same `startedAt`, or none. */
  addedAt: string;
  machine: Machine;
  metrics?: MetricCell[];
  nsPerCall: Table<number>;
  paired?: Table<Paired>;
}

/** There is one object for each name, so it can be a key. */
export interface Name {
  case: string;
  variant: string;
}

/** A time has one number for each name. A paired ratio has three, with `Infinity` for `null`. */
export interface Cells {
  names: Name[];
  numbers: number[];
}

/** A record with its tables in columns. */
export interface ReadRecord extends Omit<HistoryRecord, 'nsPerCall' | 'paired'> {
  nsPerCall: Cells;
  paired?: Cells;
}
