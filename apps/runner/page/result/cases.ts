import { twinsOf } from '../../src/findings/twins.js';
import { counted } from '../../src/model/plural.js';
import type { PageCase, ResultPage } from '../../src/report/html/page-data.js';
import { ratioDomain } from '../charts/interval.js';
import { element } from '../controls/element.js';
import { choice, search, toolbar } from '../controls/fields.js';
import { paged } from '../controls/paged.js';
import type { Section } from '../frame.js';
import { caseRows } from './case-rows.js';
import { checkRows } from './check-rows.js';
import { ratioTable } from './ratio-table.js';
import { type Chosen, orders, ratioOf, select, verdictFilters } from './selection.js';

const CASES_A_PAGE = 40;

export function caseSection(page: ResultPage): Section | undefined {
  const { cases, isCheck, thresholdPercent, confidencePercent } = page;
  if (cases.length === 0) return undefined;
  const words = search('Suite, parameter or variant', show);
  const verdict = choice('Show', verdictFilters(cases), show);
  const order = choice('Sort by', orders(isCheck), show);
  const status = element('p', { class: 'status', role: 'status' });
  const list = element('div');
  const opened = new Set<PageCase>(cases.length === 1 ? cases : []);

  function show(): void {
    const chosen = select(cases, words.value(), verdict.value(), order.value());
    status.textContent =
      chosen.length === cases.length
        ? counted(cases.length, 'case')
        : `${chosen.length.toLocaleString('en')} of ${counted(cases.length, 'case')}`;
    const domain = ratioDomain(
      chosen.flatMap(({ measured, variants }) => [
        ...variants.flatMap((one) => ratioOf(one) ?? []),
        ...twinsOf(measured).map(({ ratio }) => ratio),
      ]),
      thresholdPercent,
    );
    const table = isCheck
      ? ratioTable(['Variant', 'Base', 'Now'], domain, ['Change', 'Outcome'])
      : ratioTable(['Variant', 'Time', 'Throughput'], domain);
    const rowsOf = (one: Chosen): HTMLElement =>
      one.measured.check ? checkRows(one.measured, domain, opened) : caseRows(one, domain, opened);
    const more = paged(table, chosen, rowsOf, CASES_A_PAGE);
    const nothing = element('p', 'nothing', 'No case matches. Clear the filter, or show all.');
    list.replaceChildren(element('div', 'panel', chosen.length > 0 ? table : nothing), more);
  }
  show();
  const confidence = confidencePercent
    ? `The intervals hold together with ${confidencePercent}% confidence. `
    : '';
  const ratio = isCheck ? 'The working tree’s time ÷ the base’s' : 'Time ÷ the baseline’s';
  return {
    id: 'cases',
    title: 'Cases',
    guide:
      `${ratio}: left of the line at 1 is faster. ${confidence}` +
      'An arrow marks an interval that runs off the scale, and the band is the threshold. Open a case for its trials, tail and warnings.',
    content: [toolbar(words, verdict, order), status, list],
  };
}
