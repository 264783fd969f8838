import { formatDuration } from '@twinbench/timer';
import { formatDetectable } from '../../findings/doctor/problems.js';
import type { Diagnosis, Problem, SelfComparison } from '../../model/diagnosis.js';
import { counted } from '../../model/plural.js';
import { formatFactor, formatInterval } from '../figures.js';
import { columns, paragraph, plain, plainLines, type Terminal } from './layout.js';

const UNKNOWN = 'unknown';
const LABEL_COLUMNS = 16;

/** The verdict comes last, where the eye is when the command ends. */
export function renderDiagnosis(diagnosis: Diagnosis, terminal: Terminal): string {
  const { paint } = terminal;
  const hanging = (label: string, text: string): string =>
    label + paragraph(text, LABEL_COLUMNS, terminal).slice(LABEL_COLUMNS);
  const label = (text: string): string => `  ${text}`.padEnd(LABEL_COLUMNS);
  const facts = (rows: [string, string][]): string =>
    rows.map(([name, text]) => hanging(paint.dim(label(name)), plain(text))).join('\n');
  const problem = ({ severity, message, remedy }: Problem): string =>
    [
      hanging(paint[severity === 'fault' ? 'red' : 'yellow'](label(severity)), plainLines(message)),
      hanging(paint.dim(label('  remedy')), remedy),
    ].join('\n');
  const sections = {
    Machine: facts(machineRows(diagnosis)),
    Clocks: `${clockTable(diagnosis, terminal)}\n${facts(clockRows(diagnosis))}`,
    'Identical code': facts(comparisonRows(diagnosis.comparison)),
    Problems: diagnosis.problems.map(problem).join('\n'),
  };
  return [
    ...Object.entries(sections).flatMap(([title, body]) =>
      body ? `${paint.bold(title)}\n${body}` : [],
    ),
    paragraph(conclusion(diagnosis, terminal), 0, terminal),
  ].join('\n\n');
}

function machineRows(diagnosis: Diagnosis): [string, string][] {
  const { machine, cpu, load, stolenPercent, cpuQuota, backends, counters } = diagnosis;
  const quota =
    typeof cpuQuota === 'number' ? counted(Number(cpuQuota.toFixed(3)), 'CPU') : cpuQuota;
  const states = (['wasm', 'native'] as const).map((backend) => {
    const fails = backends.some((one) => one.backend === backend && one.error !== undefined);
    return `${backend} ${fails ? 'does not load' : 'loads'}`;
  });
  const lacking = counters.reasons.map((reason) => `; no others: ${reason}`).join('');
  return [
    ['system', `${machine.platform} ${machine.kernel}, ${machine.arch}, Node ${diagnosis.node}`],
    ['CPU', `${machine.cpu}, ${machine.cpus} usable`],
    ['features', cpu.features ? cpu.features.join(' ') || 'none of note' : UNKNOWN],
    ['backends', states.join(', ')],
    ['counters', `${counters.counting.join(', ') || 'none'}${lacking}`],
    ['governor', cpu.governors?.join(', ') ?? UNKNOWN],
    ['turbo', cpu.turbo === null ? UNKNOWN : cpu.turbo ? 'on' : 'off'],
    ['load', load ? `${load.average.toFixed(2)} on ${counted(load.cpus, 'CPU')}` : UNKNOWN],
    ['stolen time', stolenPercent === null ? UNKNOWN : `${stolenPercent.toFixed(1)}%`],
    ['CPU quota', quota ?? UNKNOWN],
  ];
}

function clockTable({ clocks }: Diagnosis, terminal: Terminal): string {
  const time = (ns: number | null): string => (ns === null ? '-' : formatDuration(ns));
  const rows = clocks.map(({ name, source, readCostNs, resolutionNs }) => [
    name.padEnd(LABEL_COLUMNS - 4),
    source,
    time(readCostNs),
    time(resolutionNs),
  ]);
  const head = ['clock', 'source', 'cost', 'resolution'].map(terminal.paint.dim);
  return columns([head, ...rows], ['left', 'left', 'right', 'right'], terminal);
}

function clockRows({ tsc, cpu }: Diagnosis): [string, string][] {
  const state = tsc.usable
    ? `${(tsc.frequencyHz / 1e6).toFixed(2)} MHz, constant, and the cores agree`
    : `not used: ${tsc.reason}`;
  const features = cpu.tscFeatures?.length ? ` (${cpu.tscFeatures.join(' ')})` : '';
  return [
    ['TSC', state + features],
    ['clock source', cpu.clockSource ?? UNKNOWN],
  ];
}

function comparisonRows(comparison: SelfComparison): [string, string][] {
  if (comparison.status !== 'measured') return [['ratio', 'not measured']];
  const { ratio, trials, seconds, detectablePercent } = comparison;
  const effort = `${counted(trials, 'trial')} in ${seconds.toFixed(1)} s`;
  return [
    ['ratio', `${formatFactor(ratio.estimate)} ${formatInterval(ratio)}, from ${effort}`],
    ['detectable', `${formatDetectable(detectablePercent)}, 9 times in 10, with 99% confidence`],
  ];
}

function conclusion({ verdict, comparison, problems }: Diagnosis, { paint }: Terminal): string {
  const opening = {
    fit: paint.green('This machine is fit to measure on'),
    unfit: paint.red('This machine is not fit to measure on as it is'),
    unknown: paint.yellow('Whether this machine is fit to measure on is unknown'),
  }[verdict];
  if (verdict !== 'fit' || comparison.status !== 'measured') return `${opening}.`;
  const warnings = problems.length > 0 ? `, with ${counted(problems.length, 'warning')}` : '';
  const detectable = formatDetectable(comparison.detectablePercent);
  return `${opening}${warnings}. The smallest difference that it can detect is ${detectable}.`;
}
