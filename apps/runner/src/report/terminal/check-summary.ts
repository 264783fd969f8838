import { checkFindings } from '../../findings/check.js';
import { type CheckStanding, wordFor } from '../../findings/standing.js';
import { labellerFor } from '../../model/namesakes.js';
import { counted } from '../../model/plural.js';
import type { StoredCase, StoredResult } from '../../model/stored-result.js';
import { metricTally } from '../metric-words.js';
import type { CommandLine } from '../shell-line.js';
import { adviceLines } from './advice.js';
import { caseHeading } from './case-table.js';
import { checkTable } from './check-table.js';
import { countersTable } from './counters-table.js';
import { detailTables } from './detail-tables.js';
import { paragraph, plain, type Terminal } from './layout.js';
import { methodLine } from './method-line.js';
import { metricBlocks } from './metrics.js';
import { growthBlocks, profileBlocks } from './profiles.js';

/** All that a check prints. The answer comes last, where the end of a log shows it. */
export function renderCheckSummary(
  result: StoredResult,
  terminal: Terminal,
  details: boolean,
  commandLine: CommandLine,
): string {
  const { paint } = terminal;
  const { groups, metrics } = checkFindings(result);
  const labelOf = labellerFor(result.cases);
  const tally = Object.entries(groups).flatMap(([standing, { length }]) => {
    if (length === 0) return [];
    return standing === 'regression'
      ? counted(length, standing)
      : `${length} ${wordFor(standing as CheckStanding)}`;
  });
  const { ref = '', sha = '', kind } = result.base ?? {};
  const commit = sha.startsWith(ref) ? sha.slice(0, 7) : `${plain(ref)} (${sha.slice(0, 7)})`;
  const base = kind ? plain(ref) : commit;
  const ofTime = tally.join(', ') || 'nothing to compare';
  const answer =
    metrics.length > 0
      ? `Against ${base}. Time: ${ofTime}. ${metricTally(metrics)}`
      : `Against ${base}: ${ofTime}.`;
  const closing = [
    ...methodLine(result, terminal),
    ...(result.complete
      ? []
      : [paint.red(`Stopped early, after ${counted(result.cases.length, 'comparison')}.`)]),
    ...adviceLines(result, terminal, commandLine),
    paragraph(paint.bold(answer), 0, terminal),
  ];
  return [
    ...result.cases.map((one) => furtherFigures(one, labelOf(one), terminal, details)),
    ...profileBlocks(result, terminal),
    ...checkTable(groups, terminal, details),
    ...growthBlocks(result, terminal),
    ...metricBlocks(result, terminal),
    closing.join('\n'),
  ]
    .filter(Boolean)
    .join('\n\n');
}

/** What --details and --counters ask for, of both sides. */
function furtherFigures(
  measured: StoredCase,
  label: string,
  terminal: Terminal,
  details: boolean,
): string {
  const ok = measured.variants.filter((variant) => variant.status === 'ok');
  const tables = [...(details ? detailTables(ok, terminal) : []), ...countersTable(ok, terminal)];
  return tables.length > 0 ? [caseHeading(measured, label, terminal), ...tables].join('\n') : '';
}
