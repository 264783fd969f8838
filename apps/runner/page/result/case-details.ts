import { formatDuration } from '@twinbench/timer';
import type { Counters } from '../../src/model/result.js';
import { formatScaled, isTooShort } from '../../src/report/figures.js';
import type { PageMeasured } from '../../src/report/html/page-data.js';
import { element, scroller } from '../controls/element.js';
import { trialChart } from './trials.js';

type Column = [head: string, cell: (variant: PageMeasured) => string | undefined];

const time = (ns?: number): string | undefined => (ns === undefined ? ns : formatDuration(ns));
const bytes = (count?: number): string | undefined =>
  count === undefined ? count : formatScaled(count, 'B');

const TAIL: Column[] = [
  ['p50', ({ tail }) => time(tail?.p50Ns)],
  ['p99', ({ tail }) => time(tail?.p99Ns)],
  ['Max', ({ tail }) => time(tail?.maxNs)],
  [
    'Of',
    ({ tail }) =>
      tail?.of === 'batches' ? `batches of ${tail.callsPerBatch.toLocaleString('en')}` : tail?.of,
  ],
];

const COSTS: Column[] = [
  ['Elapsed', (one) => time(one.elapsedNsPerCall)],
  ['CPU', (one) => time(one.cpuNsPerCall)],
  ['Heap', (one) => bytes(one.heapBytesPerCall)],
  ['Memory held', (one) => bytes(one.memoryBytes)],
  ['Set-up', ({ setup }) => time(setup?.totalNs)],
  ['Compile', ({ setup }) => time(setup?.wasmCompileNs)],
  ['Instantiate', ({ setup }) => time(setup?.wasmInstantiateNs)],
];

const COUNTER_NAMES: Record<Exclude<keyof Counters, 'note'>, string> = {
  cycles: 'Cycles',
  instructions: 'Instructions',
  instructionsPerCycle: 'Instructions per cycle',
  branchMisses: 'Branch misses',
  cacheMisses: 'Cache misses',
  pageFaults: 'Page faults',
  contextSwitches: 'Context switches',
};

const COUNTERS = Object.entries(COUNTER_NAMES).map(
  ([key, head]): Column => [
    head,
    ({ counters }) =>
      counters?.[key as keyof typeof COUNTER_NAMES]?.toLocaleString('en', {
        maximumSignificantDigits: 3,
      }),
  ],
);

export function caseDetails(variants: PageMeasured[]): HTMLElement[] {
  // No time at all has no place on a log scale.
  const drawn = variants.filter((one) => !isTooShort(one.nsPerCall));
  const notes = variants.flatMap(notesOn);
  const counterNotes = new Set(variants.flatMap(({ counters }) => counters?.note ?? []));
  return [
    ...(notes.length > 0 ? [element('ul', 'notes', ...notes)] : []),
    ...(drawn.length > 0
      ? [element('h3', {}, 'Time per call in each trial'), trialChart(drawn)]
      : []),
    ...table('Tail of the time per call', TAIL, variants),
    ...table('Costs per call, and of the set-up', COSTS, variants),
    ...table('Counters per call', COUNTERS, variants),
    ...[...counterNotes].map((note) => element('p', 'caption', note)),
  ];
}

/** A column that nothing was measured for is left out, and a lone gap is a dash, never a zero. */
function table(title: string, all: Column[], variants: PageMeasured[]): HTMLElement[] {
  const columns = all.filter(([, cell]) => variants.some((one) => cell(one) !== undefined));
  if (columns.length === 0) return [];
  const heads = ['Variant', ...columns.map(([head]) => head)].map((head) =>
    element('th', { scope: 'col' }, head),
  );
  const rows = variants.map((one) =>
    element(
      'tr',
      {},
      element('th', { scope: 'row' }, one.name),
      ...columns.map(([, cell]) => element('td', {}, cell(one) ?? '–')),
    ),
  );
  const figures = element('table', 'figures', element('tr', {}, ...heads), ...rows);
  return [element('h3', {}, title), scroller(title, figures)];
}

function notesOn({ name, warnings, nodeOptions, printed }: PageMeasured): HTMLElement[] {
  const note = (kind: string, text: Node | string): HTMLElement =>
    element('li', {}, element('strong', {}, `${name}, ${kind}: `), text);
  return [
    ...warnings.map(({ code, message }) => note(code, message)),
    nodeOptions && note('Node flags', nodeOptions.join(' ')),
    printed && note('printed', element('pre', {}, printed)),
  ].filter((one) => typeof one === 'object');
}
