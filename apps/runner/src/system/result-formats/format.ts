import type { Params } from '@twinbench/kernel';
import type { StoredMeasured, StoredResult } from '../../model/stored-result.js';

export interface Timed extends Partial<Omit<StoredMeasured, 'name' | 'status'>> {
  nsPerCall: number;
  /** The tool's own margin of error, as a share of the time. For a time that has no trials. */
  margin?: number;
}

export interface Untimed {
  status: 'error' | 'skipped';
  message: string;
}

export interface Benchmark {
  suite: string;
  /** Never absolute, since it can become part of a name. */
  file?: string;
  params?: Params;
  name: string;
  isBaseline?: boolean;
  outcome: Timed | Untimed;
}

/** One run of another tool, with only what its file says. */
export interface ForeignRun extends Pick<StoredResult, 'startedAt' | 'commit' | 'machine'> {
  benchmarks: Benchmark[];
  /** The names of figures that are not times. */
  leftOut?: string[];
}

export interface ResultFormat {
  /** The tool and how it writes the file, for messages. */
  label: string;
  /** Whether a file holds many commits, and so is for `history add` alone. */
  isSeries?: boolean;
  /** Makes JSON of a text of this format that is not quite JSON, and leaves any other as it is. */
  toJson?(text: string): string;
  /** Looks only at the outline, so that a damaged file is refused as what it is. */
  recognises(json: Record<string, unknown>): boolean;
  /** Throws a `ZodError` at a field that is wrong. */
  read(json: unknown): ForeignRun[];
}
