// What `bisect` finds. `--json` saves it as it is.
import type { Ratio } from './result.js';

export interface Commit {
  sha: string;
  subject: string;
}

/** One variant of one case, measured on two commits. */
export interface Change {
  /** The case and the variant: `sum size=1000 js`. */
  name: string;
  beforeNs: number;
  afterNs: number;
  /** The later commit's time ÷ the earlier one's. */
  ratio: Ratio;
}

export interface Culprit {
  /** One commit; or, if skipped ones hide which it is, all that it may be, oldest first. */
  commits: Commit[];
  /** The commit before those, against which the last of them was confirmed. */
  parent: string;
  /** The merge that brought it in, if it is on a branch. */
  mergedBy?: Commit;
  /** `isPartial` if the ends differ by clearly more. */
  changes: (Change & { isPartial: boolean })[];
}

export interface BisectResult {
  format: 1;
  /** False if it was interrupted. */
  complete: boolean;
  good: string;
  bad: string;
  /** What was looked for. */
  direction: 'slower' | 'faster';
  /** The earliest culprit, if it is known to one commit. */
  firstBad?: string;
  /** What changed in that direction between the two ends. */
  ends: Change[];
  /** Oldest first. Different benchmarks may have different ones. */
  culprits: Culprit[];
  /** The names of those in `ends` for which no commit could be confirmed. */
  unexplained: string[];
  /** The names of those that the ends left inconclusive. */
  inconclusive: string[];
  /** What could not be compared between the ends. */
  notCompared: { name: string; reason: string }[];
  skipped: (Commit & { reason: string })[];
  /** If it was interrupted in a search: the ends from which to go on. */
  resume?: { good: string; bad: string };
  seed: number;
}
