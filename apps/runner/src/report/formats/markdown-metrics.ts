import { checkFindings } from '../../findings/check.js';
import { type MetricRow, metricRows } from '../../findings/metrics.js';
import type { Subject } from '../../findings/subjects.js';
import { METRICS } from '../../model/metrics.js';
import type { StoredResult } from '../../model/stored-result.js';
import { formatFactor, formatInterval } from '../figures.js';
import {
  formatMetric,
  groupByMetric,
  limitWords,
  metricNotes,
  metricWord,
  partWords,
} from '../metric-words.js';
import { code, head, type Section, tableRow } from './markdown-text.js';

type Label = (subject: Subject) => string;

function figures({ name, metric, baseline }: MetricRow): string[] {
  const ratio = metric?.ratio;
  return [
    formatMetric(name, baseline?.value),
    formatMetric(name, metric?.value),
    ratio ? formatFactor(ratio.estimate) : '',
    ratio ? formatInterval(ratio) : '',
  ];
}

/** Apart from the rest, so that they come near the top of a comment and are never cut. */
export function metricRegressions(result: StoredResult, label: Label): Section {
  return {
    title: 'Regressions in metrics',
    head: head(['case', 'variant', 'metric', 'base:', 'now:', 'ratio:', 'interval']),
    items: checkFindings(result)
      .metrics.filter(({ standing }) => standing === 'regression')
      .map((row) => tableRow([label(row), code(row.variant.name), row.name, ...figures(row)])),
  };
}

export function metricSections(result: StoredResult, label: Label): Section[] {
  const all = result.base ? checkFindings(result).metrics : metricRows(result);
  const values = result.base ? ['base:', 'now:'] : ['baseline:', 'value:'];
  return groupByMetric(all).map((rows) => {
    const parts = rows.map(({ metric }) => (metric ? partWords(metric, code) : ''));
    const hasParts = parts.some(Boolean);
    const notes = metricNotes(rows, code);
    const titles = ['case', 'variant', ...values, 'ratio:', 'interval', 'outcome'];
    return {
      title: `${METRICS[rows[0].name].title} (${limitWords(rows[0])})`,
      folded:
        result.base && notes.length === 0 && rows.every(({ standing }) => standing === 'same'),
      head: head([...titles, ...(hasParts ? ['of which'] : [])]),
      items: [
        ...rows.map((row, at) =>
          tableRow([
            label(row),
            code(row.variant.name),
            ...figures(row),
            metricWord(row.name, row.standing),
            ...(hasParts ? [parts[at] as string] : []),
          ]),
        ),
        // A blank line ends the table.
        ...notes.map((note) => `\n${note}`),
      ],
    };
  });
}
