import { backendRows, SPLIT_LEGEND } from '../../findings/backend-rows.js';
import { hasFailed, subjectsOf } from '../../findings/subjects.js';
import { groupBy } from '../../model/group-by.js';
import { labelWithFile } from '../../model/namesakes.js';
import { counted } from '../../model/plural.js';
import type { BackendComparison, Growth } from '../../model/result.js';
import type { StoredResult } from '../../model/stored-result.js';
import { formatFactor, formatInterval } from '../figures.js';
import { asInstalled } from '../shell-line.js';
import { adviceLines } from './advice.js';
import { renderCheckSummary } from './check-summary.js';
import { crossoverLines } from './crossovers.js';
import { columns, paragraph, plain, type Terminal } from './layout.js';
import { methodLine } from './method-line.js';
import { metricBlocks } from './metrics.js';
import { profileBlocks } from './profiles.js';
import { paintAnswer } from './verdicts.js';

const GOOD_FIT = 0.15;
const ROUGH_FIT = 0.4;

/** What follows the last case. A check prints no cases, so this is all of it. */
export function renderSummary(
  result: StoredResult,
  terminal: Terminal,
  { details = false, commandLine = asInstalled } = {},
): string {
  if (result.base) return renderCheckSummary(result, terminal, details, commandLine);
  return [
    ...metricBlocks(result, terminal).map((block) => [block]),
    ...profileBlocks(result, terminal).map((block) => [block]),
    growthSection(result.growth, terminal),
    backendSection(result.backends, terminal),
    crossoverLines(result, terminal),
    [...closingLines(result, terminal), ...adviceLines(result, terminal, commandLine)],
  ]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}

function growthSection(growth: Growth[], terminal: Terminal): string[] {
  const { paint } = terminal;
  return groupBy(growth, (one) => [one.suite, one.file, one.params, one.param]).flatMap((sweep) => {
    const rows = sweep.map(({ variant, order, error, exponent }) => {
      const quality = error <= GOOD_FIT ? 'good' : error <= ROUGH_FIT ? 'rough' : 'poor';
      const fit = `${quality} fit, off by ${Math.round(100 * error)}%`;
      return [
        plain(variant),
        quality === 'poor' ? 'unclear' : order,
        fit,
        `slope ${exponent.toFixed(2)}`,
      ];
    });
    const cliffs = sweep.flatMap(({ variant, param, cliffs: found }) =>
      found.map(({ from, to, factor }) =>
        paragraph(
          plain(
            `${variant} has a cliff from ${param}=${from} to ${to}: ${factor.toFixed(1)} times the expected rise.`,
          ),
          2,
          terminal,
        ),
      ),
    );
    const title = `Growth of ${labelWithFile(sweep[0])} with ${sweep[0].param}`;
    return [
      paragraph(paint.bold(plain(title)), 0, terminal),
      columns(rows, ['left', 'left', 'left', 'left'], terminal),
      ...cliffs,
    ];
  });
}

function backendSection(backends: BackendComparison[], terminal: Terminal): string[] {
  if (backends.length === 0) return [];
  const { paint } = terminal;
  const head = ['', 'ratio', 'interval', 'WASM is', 'cases', 'range'].map(paint.dim);
  const rows = backendRows(backends).map(
    ({ suite, file, algorithm, cases, ratio, verdict, range }) => [
      algorithm === undefined
        ? paint.bold(plain(labelWithFile({ suite, file })))
        : `· ${plain(algorithm)}`,
      formatFactor(ratio.estimate),
      formatInterval(ratio),
      paintAnswer(verdict, ratio, terminal),
      `${cases}`,
      range[0] === range[1] ? '' : range.map((bound) => bound.toPrecision(3)).join(' to '),
    ],
  );
  return [
    paint.bold('WASM time ÷ native time') +
      paint.dim('  (same algorithm; geometric mean over cases)'),
    columns([head, ...rows], ['left', 'right', 'left', 'left', 'right', 'left'], terminal),
    ...(backends.some(({ split }) => split)
      ? [paragraph(paint.dim(SPLIT_LEGEND), 0, terminal)]
      : []),
  ];
}

function closingLines(result: StoredResult, terminal: Terminal): string[] {
  const { cases, complete } = result;
  const { paint } = terminal;
  const subjects = subjectsOf(result);
  const skipped = subjects.flatMap(({ variant }) =>
    variant.status === 'skipped' ? variant.message : [],
  );
  const failures = subjects.filter(hasFailed).length;
  return [
    // Unwrapped, so that each reason stays one line.
    ...[...new Set(skipped)].map((reason) => `${paint.yellow('Skipped:')} ${plain(reason)}`),
    ...(failures > 0 ? [paint.red(`${counted(failures, 'variant')} failed.`)] : []),
    ...(complete ? [] : [paint.red(`Stopped early, after ${counted(cases.length, 'case')}.`)]),
    ...methodLine(result, terminal),
  ];
}
