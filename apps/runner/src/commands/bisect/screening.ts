// A check confirms a slowdown twice, each time at a risk that all its comparisons share. A bisection
// has a search still to run, so it screens each benchmark briefly and tests only the suspects, once.
// That test has fresh trials, so it alone decides, and only the suspects need share its risk.

import type { Settings } from '../../model/settings.js';
import { judge } from '../../stats/ratio.js';
import type { Reading } from './reading.js';
import type { Ends } from './search.js';

// About half of a check's time for one comparison.
const SCREENING_SECONDS = 5;

export interface Screened {
  name: string;
  /** In percent. */
  threshold: number;
  measure(own: Partial<Settings>, isAgain: boolean): Promise<Reading>;
}

/** Sorts benchmarks into `ends`. A suspect's test has the `budget` and shares the `confidence`. */
export async function screen(
  all: Screened[],
  { budget, confidence }: { budget: number; confidence: number },
  ends: Ends,
): Promise<void> {
  const suspects: Screened[] = [];
  const record = (reading: Reading, threshold: number): void => {
    if ('reason' in reading) ends.notCompared.push(reading);
    else if (reading.isSlower) ends.changed.push(reading);
    else if (judge(reading.ratio, threshold / 100) === 'inconclusive')
      ends.inconclusive.push(reading);
    else ends.unchanged.push(reading.name);
  };
  for (const one of all) {
    const { threshold, measure } = one;
    const reading = await measure({ threshold, budget: SCREENING_SECONDS }, false);
    if ('ratio' in reading && reading.ratio.estimate > 1 + threshold / 100) suspects.push(one);
    else record(reading, threshold);
  }
  const shared = 100 - (100 - confidence) / suspects.length;
  for (const { threshold, measure } of suspects)
    record(await measure({ threshold, budget, confidence: shared }, true), threshold);
}
