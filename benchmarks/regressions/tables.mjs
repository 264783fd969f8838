import { median, share, table } from '../accuracy/tables.mjs';
import { SUITES } from './project.mjs';
import { scenarios } from './scenarios.mjs';

/** Markdown, which docs/accuracy.md sums up. */
export function tabulate(records) {
  const rows = scenarios.flatMap(({ name, status }) => {
    const runs = records.filter(({ scenario }) => scenario === name);
    if (runs.length === 0) return [];
    const cells = SUITES.map((suite) => {
      const entries = runs.map((run) => run.suites.find((one) => one.suite === suite));
      const ratio = median(entries.map((one) => one.ratio)).toFixed(3);
      return `${share(entries, ({ outcome }) => outcome === 'regression')} (${ratio})`;
    });
    const right = `${status} in ${share(runs, (run) => run.status === status)}`;
    return [[name, right, ...cells, median(runs.map(({ seconds }) => seconds)).toFixed(1)]];
  });
  return [
    'How often each suite was named as a regression, and its median ratio:',
    table(['commit', 'exit code', ...SUITES, 'median seconds'], rows),
  ].join('\n\n');
}
