import { analyse } from '../../findings/trends/analyse.js';
import type { Trends } from '../../model/trends.js';
import { UsageError } from '../../model/usage-error.js';
import { trendsAsJson } from '../../report/history-json.js';
import { renderHistoryPage } from '../../report/html/history-page.js';
import { renderTrends } from '../../report/terminal/history.js';
import { plain, terminalFor } from '../../report/terminal/layout.js';
import { isSameFile, prepareOutput, saveReport, saveText } from '../../system/write-file.js';
import { launcherFor } from '../launcher.js';
import { loadRecords } from './load.js';

export function readTrends(path: string, selection: { filter?: string } = {}): Trends {
  const notices: string[] = [];
  const trends = analyse(loadRecords(path, notices), selection, notices);
  if (trends.series.length === 0 && !trends.metricSeries && selection.filter !== undefined) {
    throw new UsageError(
      `--filter "${selection.filter}" matches no case or variant in ${path}. Leave it out to see them all.`,
    );
  }
  return trends;
}

interface ShowOptions {
  file: string;
  filter?: string;
  json?: string;
  html?: string;
}

export function showAction({ file, filter, json, html }: ShowOptions): void {
  if (json !== undefined && isSameFile(json, file))
    throw new UsageError(`${json} is the history itself. Name another file to write.`);
  const trends = readTrends(file, { filter });
  for (const notice of trends.notices) console.error(`Warning: ${plain(notice)}`);
  console.log(
    renderTrends(trends, terminalFor(process.stdout, process.env), launcherFor('terminal')),
  );
  if (json !== undefined) {
    prepareOutput(json);
    saveText(json, trendsAsJson(trends));
  }
  if (html !== undefined) {
    saveReport(html, renderHistoryPage(trends), { source: file, kind: 'history', flag: '--html' });
    console.log(`Report: ${plain(html)}`);
  }
}
