import { formatDuration } from '@twinbench/timer';
import { bandwidthShare } from '../../findings/bandwidth.js';
import { baselineOf, reliableRatio } from '../../findings/subjects.js';
import { groupBy } from '../../model/group-by.js';
import { caseLabel } from '../../model/plan.js';
import { counted } from '../../model/plural.js';
import { isUnreliable } from '../../model/reliability.js';
import type { Verdict } from '../../model/result.js';
import type { StoredCase, StoredMeasured, StoredVariant } from '../../model/stored-result.js';
import {
  formatBytesPerItem,
  formatFactor,
  formatInterval,
  formatScaled,
  formatShare,
  formatThroughput,
  formatTime,
} from '../figures.js';
import { countersTable } from './counters-table.js';
import { columns, paragraph, plain, plainLines, type Terminal } from './layout.js';

export function paintVerdict(verdict: Verdict, { paint }: Terminal): string {
  const brushes = {
    faster: paint.green,
    slower: paint.red,
    same: paint.cyan,
    inconclusive: paint.yellow,
  };
  return brushes[verdict](verdict);
}

/** One finished case. Why a variant was skipped is left to the closing summary, which says it once. */
export function renderCase(measured: StoredCase, terminal: Terminal, details: boolean): string {
  const { paint } = terminal;
  const ok = measured.variants.filter((variant) => variant.status === 'ok');
  const trials = ok[0]?.trials.length
    ? paint.dim(`  (${counted(ok[0].trials.length, 'trial')})`)
    : '';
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
    paragraph(paint.bold(plain(caseLabel(measured))) + trials, 0, terminal),
    columns([head, ...rows], aligns, terminal),
    ...(details && ok.some(({ tail }) => tail) ? detailTables(ok, terminal) : []),
    ...countersTable(ok, terminal),
    ...mergeFailures(measured.variants).flatMap((variant) => notes(variant, terminal, details)),
  ].join('\n');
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

function detailTables(variants: StoredMeasured[], terminal: Terminal): string[] {
  const time = (ns: number | undefined): string => (ns === undefined ? '-' : formatDuration(ns));
  const table = (head: string[], cells: (variant: StoredMeasured) => string[]): string =>
    columns(
      [
        ['', ...head.map(terminal.paint.dim)],
        ...variants.map((one) => [plain(one.name), ...cells(one)]),
      ],
      ['left', ...head.map(() => 'right' as const)],
      terminal,
    );
  return [
    table(['p50', 'p99', 'max', 'of'], ({ tail }) => [
      ...[tail?.p50Ns, tail?.p99Ns, tail?.maxNs].map(time),
      tail?.of === 'batches' ? `batches of ${tail.callsPerBatch}` : (tail?.of ?? '-'),
    ]),
    table(['elapsed', 'CPU', 'heap', 'set-up', 'compile', 'instantiate'], (one) => [
      ...[one.elapsedNsPerCall, one.cpuNsPerCall].map(time),
      one.heapBytesPerCall === undefined ? '-' : formatScaled(one.heapBytesPerCall, 'B'),
      ...[one.setup?.totalNs, one.setup?.wasmCompileNs, one.setup?.wasmInstantiateNs].map(time),
    ]),
  ];
}

/** A bad parameter fails every variant in the same words, which need saying only once. */
function mergeFailures(variants: StoredVariant[]): StoredVariant[] {
  return groupBy(variants, (one) =>
    one.status === 'ok' ? one.name : [one.status, one.message],
  ).map((group) => ({ ...group[0], name: group.map(({ name }) => name).join(', ') }));
}

function notes(variant: StoredVariant, terminal: Terminal, details: boolean): string[] {
  const { paint } = terminal;
  const note = (kind: string, text: string): string =>
    `  ${paragraph(`${plain(variant.name)}, ${kind}: ${plainLines(text)}`, 4, terminal).trimStart()}`;
  if (variant.status === 'skipped') return [];
  if (variant.status !== 'ok') return [note(paint.red(variant.status), variant.message)];
  return [
    ...(variant.printed
      ? [note('printed', details ? variant.printed : '--details shows the end of it.')]
      : []),
    ...variant.warnings.map(({ code, message }) => note(paint.yellow(code), message)),
    ...(variant.hint && !isUnreliable(variant) ? [note('inconclusive', variant.hint)] : []),
  ];
}
