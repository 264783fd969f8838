import type { Standing } from '../../src/findings/standing.js';
import type { Ratio } from '../../src/model/result.js';
import { intervalWords, times } from '../../src/report/html/phrases.js';
import { intervalStrip, ratioAxis } from '../charts/interval.js';
import type { Domain } from '../charts/ticks.js';
import { badge, STANDINGS } from '../controls/badge.js';
import { type Child, element } from '../controls/element.js';

export interface RatioRow {
  name: Child[];
  figures: [string, string];
  ratio?: Ratio;
  /** In place of the ratio's own figure and interval. */
  ratioText?: string;
  intervalText?: string;
  standing: Standing;
  /** In place of the standing's own word. */
  word?: string;
  thresholdPercent?: number;
}

/** A table whose middle column is one chart of ratios, so that names and figures stay real text. */
export function ratioTable(
  heads: [string, string, string],
  domain: Domain,
  [ratio, verdict] = ['Ratio', 'Verdict'],
): HTMLTableElement {
  const head = (className: string, ...content: Child[]): HTMLElement =>
    element('th', { class: className, scope: 'col' }, ...content);
  const cells = [
    head('name', heads[0]),
    head('first number', heads[1]),
    head('second number', heads[2]),
    head('drawn', element('span', 'unseen', 'Chart'), ratioAxis(domain)),
    head('ratio number', ratio),
    head('interval', 'Interval'),
    head('verdict', verdict),
  ];
  return element('table', 'ratios', element('thead', {}, element('tr', 'row', ...cells)));
}

export function ratioRow(row: RatioRow, domain: Domain): HTMLElement {
  const { name, figures, ratio, standing, word, thresholdPercent } = row;
  return element(
    'tr',
    ratio ? 'row' : 'row bare',
    element('th', { class: 'name', scope: 'row' }, ...name),
    element('td', 'first number', figures[0]),
    element('td', 'second number', figures[1]),
    element(
      'td',
      'drawn',
      intervalStrip(domain, thresholdPercent, ratio, STANDINGS[standing].tone),
    ),
    element('td', 'ratio number', row.ratioText ?? (ratio && times(ratio.estimate))),
    element('td', 'interval', row.intervalText ?? (ratio && intervalWords(ratio))),
    element('td', 'verdict', badge(standing, word)),
  );
}

export function wideRow(className: string, ...content: Child[]): HTMLElement {
  return element('tr', className, element('td', { colspan: '7' }, ...content));
}
