import { scenarios } from './scenarios.mjs';

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export const share = (records, test) => `${records.filter(test).length} of ${records.length}`;
const errorOf = (ratios) =>
  ratios.length > 0
    ? `${(100 * median(ratios.map((ratio) => Math.abs(ratio - 1)))).toFixed(2)}%`
    : '';
const seconds = (records) => median(records.map(({ twinbench }) => twinbench.seconds)).toFixed(1);

export function table(head, rows) {
  return [head, head.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

const PEERS = ['tinybench', 'mitata', 'labs'];
const says =
  (...verdicts) =>
  ({ twinbench }) =>
    verdicts.includes(twinbench.verdict);
const withRuns = (groups) => groups.filter(({ runs }) => runs.length > 0);

/** Markdown, for docs/accuracy.md. */
export function tabulate(records) {
  const groups = withRuns(
    scenarios.map((scenario) => ({
      ...scenario,
      runs: records.filter((one) => one.scenario === scenario.name),
    })),
  );
  const identical = groups.filter(({ scale }) => scale === 1);
  const totals = withRuns(
    [false, true].map((busy) => ({
      name: `all/${busy ? 'busy' : 'quiet'}`,
      runs: identical.filter((group) => group.busy === busy).flatMap(({ runs }) => runs),
    })),
  );
  const rows = [...identical, ...totals].map(({ name, runs }) => ({
    name: name.replace('identical-', ''),
    runs,
  }));
  const contested = withRuns(
    rows.map(({ name, runs }) => ({ name, runs: runs.filter((run) => run.tinybench) })),
  );
  return [
    identicalTable(rows),
    peersTable(contested),
    slowdownTable(groups.filter(({ scale }) => scale > 1)),
    ...groups.filter(({ comparesLanguages }) => comparesLanguages).map(languagesLine),
  ]
    .filter(Boolean)
    .join('\n\n');
}

function titled(title, head, rows) {
  return rows.length > 0 && `${title}\n\n${table(head, rows)}`;
}

function identicalTable(rows) {
  return titled(
    'Identical code:',
    ['workload', 'called different', 'called `same`', 'median error', 'median seconds'],
    rows.map(({ name, runs }) => [
      name,
      share(runs, says('faster', 'slower')),
      share(runs, says('same')),
      errorOf(runs.map(({ twinbench }) => twinbench.ratio.estimate)),
      seconds(runs),
    ]),
  );
}

function peersTable(rows) {
  const cell = (results, differ) => {
    if (results.length === 0) return 'not run';
    const errors = ['mean', 'median'].map((key) =>
      errorOf(results.flatMap((one) => one[key] ?? [])),
    );
    const alarms = differ && `; different in ${share(results, differ)}`;
    return `${errors.filter(Boolean).join(' / ')}${alarms || ''}`;
  };
  return titled(
    'Identical code beside the peers, as the median error of the ratio of means / of medians:',
    ['workload', 'twinbench', ...PEERS],
    rows.map(({ name, runs }) => [
      name,
      cell(
        runs.map((run) => ({ ...run, mean: run.twinbench.ratio.estimate })),
        says('faster', 'slower'),
      ),
      // mitata gives no verdict.
      ...PEERS.map((peer) =>
        cell(
          runs.flatMap((run) => run[peer] ?? []),
          peer !== 'mitata' && ((one) => one.differ),
        ),
      ),
    ]),
  );
}

function slowdownTable(groups) {
  return titled(
    'True slowdowns:',
    ['slowdown', 'called `slower`', 'median seconds', 'median ratio'],
    groups.map(({ name, runs }) => [
      name,
      share(runs, says('slower')),
      seconds(runs),
      median(runs.map(({ twinbench }) => twinbench.ratio.estimate)).toFixed(3),
    ]),
  );
}

function languagesLine({ runs }) {
  const cost = median(runs.map(({ typeScriptCost }) => typeScriptCost)).toFixed(2);
  return `A TypeScript suite's run takes ${cost} times as long as the same in JavaScript (median of ${runs.length}).`;
}
