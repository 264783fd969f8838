import type { StoredResult } from '../../model/stored-result.js';
import { paragraph, type Terminal } from './layout.js';

/** How to read the ratios above it. */
export function methodLine({ settings, seed, base }: StoredResult, terminal: Terminal): string[] {
  if (!settings || settings.comparisons === 0) return [];
  const { confidencePercent, comparisons, thresholdPercent } = settings;
  const scope = comparisons === 1 ? '' : ` for all ${comparisons} comparisons together`;
  const ratios = base ? "the working tree's time ÷ the base's" : "time ÷ the baseline's";
  const seeded = base ? ` Seed ${seed}.` : `, seed ${seed}.`;
  const text =
    `Ratios are ${ratios}. Intervals hold with ${confidencePercent}% confidence${scope}.` +
    `${base ? '' : ` Threshold ${thresholdPercent}%`}${seed === undefined ? '' : seeded}`;
  return [paragraph(terminal.paint.dim(text), 0, terminal)];
}
