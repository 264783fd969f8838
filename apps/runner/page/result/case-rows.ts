import { knownBriefly } from '../../src/findings/open.js';
import { twinsOf } from '../../src/findings/twins.js';
import { isUnreliable } from '../../src/model/reliability.js';
import { formatThroughput, formatTrials, formatTwinInterval } from '../../src/report/figures.js';
import type { PageCase, PageVariant } from '../../src/report/html/page-data.js';
import type { Domain } from '../charts/ticks.js';
import { button, element } from '../controls/element.js';
import { caseDetails } from './case-details.js';
import { ratioRow, wideRow } from './ratio-table.js';
import { type Chosen, ratioOf } from './selection.js';

/** One case: a heading that opens its details, and a row for each variant. */
export function caseRows(chosen: Chosen, domain: Domain, opened: Set<PageCase>): HTMLElement {
  const { measured, variants } = chosen;
  const heading = element('th', { colspan: '7', scope: 'rowgroup' });
  const body = element(
    'tbody',
    'case',
    element('tr', 'heading', heading),
    ...variants.flatMap((variant) => variantRows(variant, measured, domain)),
    ...twinRows(chosen, domain),
  );
  const trials = formatTrials(
    variants.flatMap((one) => (one.status === 'ok' ? one.trialsNs.length : [])),
  );
  heading.append(
    detailsToggle(measured.label, chosen, body, opened),
    trials && element('span', 'aside', trials),
  );
  return body;
}

/** A button that adds a case's details to the end of `body`, or only a title if it has none. */
export function detailsToggle(
  title: string,
  { measured, variants }: Chosen,
  body: HTMLElement,
  opened: Set<PageCase>,
): HTMLElement {
  const timed = variants.filter((one) => one.status === 'ok');
  if (timed.length === 0) return element('strong', {}, title);
  const toggle = button(title, () => {
    if (!opened.delete(measured)) opened.add(measured);
    update();
  });
  let details: HTMLElement | undefined;

  function update(): void {
    const isOpen = opened.has(measured);
    toggle.setAttribute('aria-expanded', `${isOpen}`);
    if (!isOpen) details?.remove();
    else {
      details ??= wideRow('details', ...caseDetails(timed));
      body.append(details);
    }
  }
  update();
  return toggle;
}

export function warningFlags(variants: PageVariant[]): HTMLElement[] {
  const codes = new Set(variants.flatMap(({ warnings }) => warnings.map(({ code }) => code)));
  return [...codes].map((code) => element('span', 'flag', `! ${code}`));
}

/** Why a variant has no time. */
export function reasonRows(variant: PageVariant): HTMLElement[] {
  if (variant.status === 'ok') return [];
  const printed = variant.printed ? `\n\nIt printed:\n${variant.printed}` : '';
  return [wideRow('message', element('pre', {}, variant.message + printed))];
}

function variantRows(variant: PageVariant, measured: PageCase, domain: Domain): HTMLElement[] {
  const { name, standing } = variant;
  const common = {
    name: [name, ...warningFlags([variant])],
    standing,
    ratio: ratioOf(variant),
    thresholdPercent: measured.thresholdPercent,
  };
  if (variant.status === 'ok') {
    const rate = isUnreliable(variant) ? '' : formatThroughput(variant);
    return [ratioRow({ ...common, figures: [variant.time, rate], word: variant.known }, domain)];
  }
  const word = standing === 'failed' ? variant.status : undefined;
  return [ratioRow({ ...common, figures: ['', ''], word }, domain), ...reasonRows(variant)];
}

/** Only of twins that the filters left in view, since a row may refer to theirs. */
function twinRows({ measured, variants }: Chosen, domain: Domain): HTMLElement[] {
  const shown = new Set(variants.map(({ name }) => name));
  return twinsOf(measured)
    .filter(({ wasm, native }) => shown.has(wasm) && shown.has(native))
    .map((twins) => {
      const { label, algorithm, ratio, verdict, repeats } = twins;
      const row = ratioRow(
        {
          name: [label === algorithm ? `WASM ÷ native: ${label}` : label],
          figures: ['', ''],
          ratio,
          intervalText: repeats === undefined ? undefined : formatTwinInterval(twins),
          standing: verdict,
          word: verdict === 'inconclusive' ? knownBriefly(ratio) : undefined,
          thresholdPercent: measured.thresholdPercent,
        },
        domain,
      );
      row.classList.add('twins');
      return row;
    });
}
