import type { Counters } from '../../model/result.js';
import type { StoredMeasured } from '../../model/stored-result.js';
import { formatScaled } from '../figures.js';
import { columns, paragraph, plain, type Terminal } from './layout.js';

const HEADINGS: [key: Exclude<keyof Counters, 'note'>, heading: string][] = [
  ['cycles', 'cycles'],
  ['instructions', 'instr.'],
  ['instructionsPerCycle', 'IPC'],
  ['branchMisses', 'branch miss'],
  ['cacheMisses', 'cache miss'],
  ['pageFaults', 'page faults'],
  ['contextSwitches', 'switches'],
];

/** A column that nothing filled is left out, and the note says why. */
export function countersTable(variants: StoredMeasured[], terminal: Terminal): string[] {
  const shown = HEADINGS.filter(([key]) =>
    variants.some(({ counters }) => counters?.[key] !== undefined),
  );
  const rows = [
    ['per call', ...shown.map(([, heading]) => heading)].map(terminal.paint.dim),
    ...variants.map(({ name, counters }) => [
      plain(name),
      ...shown.map(([key]) => formatCount(counters?.[key])),
    ]),
  ];
  const aligns = ['left' as const, ...shown.map(() => 'right' as const)];
  const notes = new Set(variants.flatMap(({ counters }) => counters?.note ?? []));
  return [
    ...(shown.length > 0 ? [columns(rows, aligns, terminal)] : []),
    ...[...notes].map((note) => paragraph(plain(note), 2, terminal)),
  ];
}

function formatCount(count: number | undefined): string {
  if (count === undefined) return '-';
  if (count === 0) return '0';
  return count < 0.001 ? '<0.001' : formatScaled(count, '').replace(' ', '');
}
