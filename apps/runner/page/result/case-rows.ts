import { isUnreliable } from '../../src/model/reliability.js';
import { formatThroughput } from '../../src/report/figures.js';
import type { PageCase, PageVariant } from '../../src/report/html/page-data.js';
import { amount } from '../../src/report/html/phrases.js';
import type { Domain } from '../charts/ticks.js';
import { button, element } from '../controls/element.js';
import { caseDetails } from './case-details.js';
import { ratioRow, wideRow } from './ratio-table.js';
import { type Chosen, ratioOf } from './selection.js';

/** One case: a heading that opens its details, and a row for each variant. */
export function caseRows(
  { measured, variants }: Chosen,
  domain: Domain,
  opened: Set<PageCase>,
): HTMLElement {
  const timed = variants.filter((one) => one.status === 'ok');
  const toggle = button(measured.label, () => {
    if (!opened.delete(measured)) opened.add(measured);
    update();
  });
  const aside = timed[0] && element('span', 'aside', amount(timed[0].trialsNs.length, 'trial'));
  const title = timed.length > 0 ? toggle : element('strong', {}, measured.label);
  const heading = element('th', { colspan: '7', scope: 'rowgroup' }, title, aside);
  const body = element(
    'tbody',
    'case',
    element('tr', 'heading', heading),
    ...variants.flatMap((variant) => variantRows(variant, measured, domain)),
  );
  let details: HTMLElement | undefined;

  function update(): void {
    const isOpen = opened.has(measured) && timed.length > 0;
    toggle.setAttribute('aria-expanded', `${isOpen}`);
    if (!isOpen) details?.remove();
    else {
      details ??= wideRow('details', ...caseDetails(timed));
      body.append(details);
    }
  }
  update();
  return body;
}

function variantRows(variant: PageVariant, measured: PageCase, domain: Domain): HTMLElement[] {
  const { name, standing, warnings } = variant;
  const codes = [...new Set(warnings.map(({ code }) => code))];
  const common = {
    name: [name, ...codes.map((code) => element('span', 'flag', `! ${code}`))],
    standing,
    ratio: ratioOf(variant),
    thresholdPercent: measured.thresholdPercent,
  };
  if (variant.status === 'ok') {
    const rate = isUnreliable(variant) ? '' : formatThroughput(variant);
    return [ratioRow({ ...common, figures: [variant.time, rate] }, domain)];
  }
  const word = standing === 'failed' ? variant.status : undefined;
  const printed = variant.printed ? `\n\nIt printed:\n${variant.printed}` : '';
  return [
    ratioRow({ ...common, figures: ['', ''], word }, domain),
    wideRow('message', element('pre', {}, variant.message + printed)),
  ];
}
