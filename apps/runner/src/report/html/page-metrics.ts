import { checkFindings } from '../../findings/check.js';
import { type MetricRow, metricRows } from '../../findings/metrics.js';
import { METRICS, type MetricName } from '../../model/metrics.js';
import { type Labeller, labellerFor } from '../../model/namesakes.js';
import type { StoredResult } from '../../model/stored-result.js';
import { formatChange } from '../figures.js';
import {
  formatMetric,
  groupByMetric,
  limitWords,
  metricNotes,
  metricWord,
  partWords,
} from '../metric-words.js';
import type { Finding, PageMetric } from './page-data.js';
import { changeWords } from './phrases.js';

const GUIDES: Record<MetricName, string> = {
  allocation: 'On V8’s heap, and in Buffers and ArrayBuffers',
  memory: 'Resident, with child processes, less an empty worker’s',
  startup: 'From importing the suite to the first result, in a fresh process',
  size: 'The scripts, WASM modules and addons that were loaded',
};

export function pageMetrics(result: StoredResult): PageMetric[] {
  const labelOf = labellerFor(result.cases);
  const all = result.base ? checkFindings(result).metrics : metricRows(result);
  return groupByMetric(all).map((rows) => ({
    title: METRICS[rows[0].name].title,
    guide: `${GUIDES[rows[0].name]}; ${limitWords(rows[0])}.`,
    thresholdPercent: rows[0].limits.thresholdPercent,
    rows: rows.map(({ of, variant, name, metric, baseline, standing }) => ({
      label: labelOf(of),
      variant: variant.name,
      // A phone shows no column heads, so a run's own value leads, as its time does.
      figures: (result.base ? [baseline, metric] : [metric, baseline]).map((one) =>
        formatMetric(name, one?.value),
      ) as [string, string],
      ratio: metric?.ratio,
      standing,
      word: metricWord(name, standing),
      parts: metric ? partWords(metric) : '',
    })),
    notes: metricNotes(rows),
  }));
}

/** For a check's opening. */
export function metricCard(row: MetricRow, labelOf: Labeller): Finding {
  const { of, variant, name, metric, baseline, standing, missing = '' } = row;
  const subject = `${labelOf(of)} · ${variant.name} · ${name}`;
  const common = { subject, standing, word: metricWord(name, standing) };
  if (!metric?.ratio) return { ...common, figure: 'No ratio', text: missing.split('\n')[0] ?? '' };
  const [was, is] = [baseline, metric].map((one) => formatMetric(name, one?.value));
  return {
    ...common,
    figure: formatChange(metric.ratio.estimate),
    text: `${METRICS[name].title} went from ${was} to ${is}. Interval ${changeWords(metric.ratio)}.`,
  };
}
