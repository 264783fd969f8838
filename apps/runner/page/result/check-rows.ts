import { formatChange } from '../../src/report/figures.js';
import type { PageCase, PageVariant } from '../../src/report/html/page-data.js';
import { changeWords } from '../../src/report/html/phrases.js';
import type { Domain } from '../charts/ticks.js';
import { element } from '../controls/element.js';
import { detailsToggle, reasonRows, warningFlags } from './case-rows.js';
import { ratioRow } from './ratio-table.js';
import { ratioOf } from './selection.js';

/** One comparison of a check in one row, whose name opens the details of both sides. */
export function checkRows(measured: PageCase, domain: Domain, opened: Set<PageCase>): HTMLElement {
  const { variants, label, check, thresholdPercent } = measured;
  const now = variants.find(({ name }) => name === check?.variant) ?? (variants[0] as PageVariant);
  const base = variants.find((one) => one !== now);
  const time = (side?: PageVariant): string => (side?.status === 'ok' ? side.time : '');
  const ratio = ratioOf(now);
  const body = element('tbody', 'case checked');
  const name = element('span');
  body.append(
    ratioRow(
      {
        name: [name, ...warningFlags(variants)],
        figures: [time(base), time(now)],
        ratio,
        ratioText: ratio && formatChange(ratio.estimate),
        intervalText: ratio && changeWords(ratio),
        standing: now.standing,
        word: now.status === 'ok' ? now.known : undefined,
        thresholdPercent,
      },
      domain,
    ),
    ...reasonRows(now.status === 'ok' ? (base ?? now) : now),
  );
  name.replaceWith(detailsToggle(`${label} · ${now.name}`, { measured, variants }, body, opened));
  return body;
}
