import type { PageMetric, ResultPage } from '../../src/report/html/page-data.js';
import { ratioDomain } from '../charts/interval.js';
import { element } from '../controls/element.js';
import { paged } from '../controls/paged.js';
import type { Section } from '../frame.js';
import { ratioRow, ratioTable } from './ratio-table.js';

export function metricSection({ metrics, isCheck }: ResultPage): Section | undefined {
  if (metrics.length === 0) return undefined;
  return {
    id: 'metrics',
    title: 'Metrics',
    guide: `Each value ÷ the ${isCheck ? 'base' : 'baseline'}’s, with its interval, so lower is better. A difference counts only if it passes both the threshold and the floor.`,
    content: metrics.flatMap((metric) => metricPanel(metric, isCheck)),
  };
}

function metricPanel(metric: PageMetric, isCheck: boolean): HTMLElement[] {
  const { title, guide, rows, notes, thresholdPercent } = metric;
  const domain = ratioDomain(
    rows.flatMap(({ ratio }) => ratio ?? []),
    thresholdPercent,
  );
  const body = element('tbody');
  const more = paged(
    body,
    rows,
    ({ label, variant, parts, ...row }) => {
      const name = [`${label} · ${variant}`, parts !== '' && element('p', 'caption', parts)];
      return ratioRow({ ...row, name, thresholdPercent }, domain);
    },
    60,
  );
  const table = ratioTable(
    isCheck ? ['Variant', 'Base', 'Now'] : ['Variant', 'Value', 'Baseline'],
    domain,
  );
  table.append(body);
  return [
    element(
      'div',
      'panel metric',
      element('h3', {}, title),
      element('p', 'caption', guide),
      table,
      more,
      ...notes.map((note) => element('p', 'caption', note)),
    ),
  ];
}
