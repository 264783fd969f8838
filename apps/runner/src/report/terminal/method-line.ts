import type { StoredResult } from '../../model/stored-result.js';
import { formatThresholds } from '../figures.js';
import { paragraph, type Terminal } from './layout.js';

/** How to read the ratios above it. */
export function methodLine(result: StoredResult, terminal: Terminal): string[] {
  const { settings, seed, base } = result;
  if (!settings || settings.comparisons === 0) return [];
  const { confidencePercent, comparisons, thresholdPercent } = settings;
  const scope = comparisons === 1 ? '' : ` for all ${comparisons} comparisons together`;
  const what = settings.metrics ? 'value' : 'time';
  const figures = base
    ? `Changes are in the working tree's ${what}. Margins`
    : `Ratios are ${what} ÷ the baseline's. Intervals`;
  const text =
    `${figures} hold with ${confidencePercent}% confidence${scope}. ` +
    `${settings.metrics ? "Time's threshold" : 'Threshold'} ${formatThresholds(result.cases, thresholdPercent)}${seed === undefined ? '' : `, seed ${seed}`}.`;
  return [paragraph(terminal.paint.dim(text), 0, terminal)];
}
