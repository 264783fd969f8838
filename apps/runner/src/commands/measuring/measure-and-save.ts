import { monotonicClock } from '@twinbench/clock';
import { profiledOf } from '../../findings/profiles.js';
import { labellerFor, located } from '../../model/namesakes.js';
import type { Plan } from '../../model/plan.js';
import type { CaseResult, Result } from '../../model/result.js';
import type { Settings } from '../../model/settings.js';
import { runPipeline } from '../../pipeline/pipeline.js';
import { renderCase } from '../../report/terminal/case-table.js';
import { plain, terminalFor } from '../../report/terminal/layout.js';
import { renderSummary } from '../../report/terminal/summary.js';
import { profileFolder } from '../../system/profile-files.js';
import { newRunPath } from '../../system/write-file.js';
import { launcherFor } from '../launcher.js';
import { leavePage } from './leave-page.js';
import { progressDisplay } from './progress.js';

/** Shows progress, prints each case as it finishes, and says where the result was saved. */
export async function measureAndSave(
  settings: Settings,
  signal: AbortSignal,
  details: boolean,
  measure = runPipeline,
): Promise<Result> {
  const terminal = terminalFor(process.stdout, process.env);
  const hasFixedTrials = settings.trials !== undefined;
  const progress = await progressDisplay(process.stderr, monotonicClock(), hasFixedTrials);
  let labelOf = labellerFor([]);
  const onPlan = ({ cases }: Plan): void => {
    labelOf = labellerFor(cases.map(located));
  };
  const onCase = (finished: CaseResult): void => {
    // A check's rows are sorted by urgency, so none can be printed before the last is known.
    if (finished.check) return;
    progress.clear();
    console.log(`${renderCase(finished, terminal, details, labelOf(finished))}\n`);
  };
  const onNotice = (message: string): void => {
    progress.clear();
    console.error(plain(message));
  };
  let paths: string[] = [];
  const outputs = (): string[] => {
    paths = settings.json === undefined ? [] : [settings.json];
    try {
      paths.unshift(newRunPath());
    } catch (error) {
      // In a read-only folder, one place to save is enough.
      if (paths.length === 0) throw error;
      onNotice(`Warning: ${(error as Error).message}`);
    }
    return paths;
  };
  const observer = { onProgress: progress.show, onCase, onNotice, signal };
  const result = await measure(settings, observer, { onPlan, outputs }).finally(progress.clear);

  if (result.cases.length === 0 && !result.complete) {
    console.log('Stopped before any case had finished. No earlier result was replaced.');
    return result;
  }
  if (result.shard && result.cases.length === 0)
    console.log('This shard is empty: the run has fewer cases than shards.');
  const commandLine = launcherFor('terminal');
  const summary = renderSummary(result, terminal, { details, commandLine });
  if (summary) console.log(summary);
  console.log(`Saved to ${paths.map(plain).join(' and ')}`);
  if (profiledOf(result).some(({ variant }) => variant.profile.file))
    console.log(
      `Stacks, for DevTools or speedscope: ${plain(profileFolder(paths.at(-1) as string))}`,
    );
  await leavePage(result, paths[0] as string);
  return result;
}
