import { formatDuration } from '@twinbench/timer';
import type { StoredMeasured } from '../../model/stored-result.js';
import { formatScaled } from '../figures.js';
import { columns, plain, type Terminal } from './layout.js';

/** What --details adds: the tail, then the costs. */
export function detailTables(variants: StoredMeasured[], terminal: Terminal): string[] {
  if (!variants.some(({ tail }) => tail)) return [];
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
