import { backendRows, SPLIT_LEGEND } from '../../src/findings/backend-rows.js';
import { knownBriefly } from '../../src/findings/open.js';
import { counted } from '../../src/model/plural.js';
import type { ResultPage } from '../../src/report/html/page-data.js';
import { ratioDomain } from '../charts/interval.js';
import { element } from '../controls/element.js';
import { paged } from '../controls/paged.js';
import type { Section } from '../frame.js';
import { ratioRow, ratioTable } from './ratio-table.js';

const GUIDE =
  'WASM time ÷ native time, with its interval. Right of the line at 1, WASM is slower. The range runs from the lowest single ratio to the highest.';

export function backendSection({ backends, thresholdPercent }: ResultPage): Section | undefined {
  if (backends.length === 0) return undefined;
  const rows = backendRows(backends);
  const domain = ratioDomain(
    rows.map(({ ratio }) => ratio),
    thresholdPercent,
  );
  const body = element('tbody');
  const more = paged(
    body,
    rows,
    ({ suite, algorithm, cases, range, ratio, verdict }) => {
      const ends = new Set(range.map((end) => end.toPrecision(3)));
      const row = ratioRow(
        {
          name: [algorithm ?? suite],
          // A phone shows no headings, so the count names itself.
          figures: [counted(cases, 'case'), ends.size > 1 ? [...ends].join(' to ') : ''],
          ratio,
          standing: verdict,
          word: verdict === 'inconclusive' ? knownBriefly(ratio) : undefined,
          thresholdPercent,
        },
        domain,
      );
      row.classList.add(algorithm === undefined ? 'whole' : 'part');
      return row;
    },
    60,
  );
  const table = ratioTable(['Suite and algorithm', 'Over', 'Range'], domain);
  table.append(body);
  return {
    id: 'backends',
    title: 'WASM and native',
    guide: backends.some(({ split }) => split) ? `${GUIDE} ${SPLIT_LEGEND}` : GUIDE,
    content: [element('div', 'panel', table), more],
  };
}
