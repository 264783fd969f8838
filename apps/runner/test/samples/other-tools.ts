import { readFileSync } from 'node:fs';
import { fixturePath } from './stored.ts';

/** What a real tool wrote, without its indentation and with its paths and host name replaced. */
export const writtenBy = (name) => readFileSync(fixturePath(`other-tools/${name}`), 'utf8');

/** github-action-benchmark's file, with a commit a day for each list of `[name, value, unit]`. */
export function dataJs(commits, tool = 'customSmallerIsBetter') {
  const Parser = commits.map((benches, index) => ({
    commit: { id: `c${index}`, message: 'Change it', timestamp: '2020-01-01T00:00:00Z' },
    date: Date.UTC(2026, 0, 1 + index),
    tool,
    benches: benches.map(([name, value, unit]) => ({ name, value, unit })),
  }));
  const data = { lastUpdate: Date.UTC(2026, 5), repoUrl: '', entries: { Parser } };
  return `window.BENCHMARK_DATA = ${JSON.stringify(data, null, 2)}`;
}
