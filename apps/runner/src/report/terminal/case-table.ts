import { bandwidthShare } from '../../findings/bandwidth.js';
import { knownOf } from '../../findings/open.js';
import { baselineOf, reliableRatio } from '../../findings/subjects.js';
import { groupBy } from '../../model/group-by.js';
import { caseLabel } from '../../model/plan.js';
import { isUnreliable } from '../../model/reliability.js';
import type { StoredCase, StoredVariant } from '../../model/stored-result.js';
import {
  formatBytesPerItem,
  formatFactor,
  formatInterval,
  formatShare,
  formatThroughput,
  formatTime,
  formatTrials,
} from '../figures.js';
import { countersTable } from './counters-table.js';
import { detailTables } from './detail-tables.js';
import { columns, paragraph, plain, type Terminal } from './layout.js';
import { type Note, notesOn, renderNote } from './notes.js';
import { twinsTable } from './twins-table.js';
import { paintVerdict } from './verdicts.js';

/** One finished case. Why a variant was skipped is left to the closing summary, which says it once. */
export function renderCase(
  measured: StoredCase,
  terminal: Terminal,
  details: boolean,
  label: string = caseLabel(measured),
): string {
  const { paint } = terminal;
  const ok = measured.variants.filter((variant) => variant.status === 'ok');
  const rate = ok.some(({ bytes, items }) => (bytes ?? items) !== undefined)
    ? 'throughput'
    : 'calls';
  const head = ['variant', 'time', rate, 'ratio', 'interval', 'verdict'].map(paint.dim);
  const rows = measured.variants.map((variant) => row(variant, measured, terminal));
  const aligns: ('left' | 'right')[] = ['left', 'right', 'right', 'right', 'left', 'left'];
  const shares = measured.variants.map((one) => formatShare(bandwidthShare(one, measured)));
  if (shares.some(Boolean)) {
    // In the rate's cell, because a column of its own would wrap ordinary names at 80 columns.
    head[2] = paint.dim('rate, of best');
    for (const [index, cells] of rows.entries()) cells[2] += (shares[index] ?? '').padStart(5);
  }
  if (ok.some(({ memoryBytes }) => memoryBytes !== undefined)) {
    const memory = [paint.dim('B/item'), ...measured.variants.map(formatBytesPerItem)];
    for (const [index, cells] of [head, ...rows].entries()) cells.splice(3, 0, memory[index] ?? '');
    aligns.splice(3, 0, 'right');
  }
  return [
    caseHeading(measured, label, terminal),
    columns([head, ...rows], aligns, terminal),
    ...twinsTable(measured, terminal),
    ...(details ? detailTables(ok, terminal) : []),
    ...countersTable(ok, terminal),
    ...notes(measured, details).map((note) => renderNote(note, terminal)),
  ].join('\n');
}

export function caseHeading(measured: StoredCase, label: string, terminal: Terminal): string {
  const { paint } = terminal;
  const trials = formatTrials(
    measured.variants.flatMap((one) => (one.status === 'ok' ? one.trials.length : [])),
  );
  const aside = trials && paint.dim(`  (${trials})`);
  const title = paint.bold(plain(label));
  const [alone, together] = [paragraph(title, 0, terminal), paragraph(title + aside, 0, terminal)];
  return together.split('\n').length > alone.split('\n').length ? `${alone}\n${aside}` : together;
}

function row(variant: StoredVariant, measured: StoredCase, terminal: Terminal): string[] {
  const { paint } = terminal;
  const name = plain(variant.name);
  if (variant.status !== 'ok') {
    const brush = variant.status === 'skipped' ? paint.dim : paint.red;
    return [name, '', '', '', '', brush(variant.status)];
  }
  const cells = [
    name,
    formatTime(variant.nsPerCall),
    isUnreliable(variant) ? '' : formatThroughput(variant),
  ];
  const { ratio, verdict } = variant;
  if (!ratio || !verdict)
    return [...cells, '', '', variant.name === measured.baseline ? paint.dim('baseline') : ''];
  const shown = reliableRatio({ of: measured, variant, against: baselineOf(measured) });
  const comparison = shown ? [formatFactor(ratio.estimate), formatInterval(ratio)] : ['', ''];
  return [...cells, ...comparison, paintVerdict(verdict, terminal)];
}

/** A bad parameter fails every variant in the same words, which need saying only once. */
function mergeFailures(variants: StoredVariant[]): StoredVariant[] {
  return groupBy(variants, (one) =>
    one.status === 'ok' ? one.name : [one.status, one.message],
  ).map((group) => ({ ...group[0], name: group.map(({ name }) => name).join(', ') }));
}

function notes(measured: StoredCase, details: boolean): Note[] {
  return mergeFailures(measured.variants).flatMap((variant) => {
    const text = knownOf({ of: measured, variant, against: baselineOf(measured) });
    const known = text ? [{ name: variant.name, kind: 'inconclusive', text }] : [];
    return [...notesOn(variant, details), ...known];
  });
}
