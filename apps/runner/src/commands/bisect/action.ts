import { monotonicClock } from '@twinbench/clock';
import type { BisectResult } from '../../model/bisect.js';
import { EXIT } from '../../model/exit-codes.js';
import { renderBisection } from '../../report/terminal/bisect.js';
import { plain, terminalFor } from '../../report/terminal/layout.js';
import { interruptible } from '../../system/processes/interruption.js';
import { supervise } from '../../system/processes/supervisor.js';
import { prepareOutput, saveText } from '../../system/write-file.js';
import { preparationFrom } from '../check/base/commit.js';
import { findRepository, resolveBase } from '../check/repository.js';
import { projectSuites } from '../check/suite-files.js';
import { launcherFor } from '../launcher.js';
import { readConfig, withDefaults } from '../measuring/config/read.js';
import { settingsFromFlags } from '../measuring/flags.js';
import { progressDisplay } from '../measuring/progress.js';
import { CommitBench } from './bench.js';
import { Checkouts } from './checkouts.js';
import { gitHistory, hasUncommittedChanges, refuseUnlessAncestor } from './history.js';
import { search } from './search.js';

interface Flags extends Record<string, unknown> {
  good: string;
  bad: string;
  faster?: boolean;
  json?: string | true;
  prepare?: string | false;
  cache?: boolean;
  share?: string[];
  lock?: boolean;
}

export async function bisectAction(
  named: string[],
  { good: goodRef, bad: badRef, faster, json, prepare, cache, share, ...flags }: Flags,
): Promise<number> {
  const config = readConfig('check');
  const repository = findRepository();
  const good = resolveBase(goodRef, repository, '--good');
  const bad = resolveBase(badRef, repository, '--bad');
  refuseUnlessAncestor(good, bad, repository);
  const suites = [named, config.suites].find(({ length }) => length) ?? projectSuites(repository);
  const settings = settingsFromFlags(suites, withDefaults(config, flags));
  if (typeof json === 'string') prepareOutput(json);

  const progress = await progressDisplay(process.stderr, monotonicClock());
  const onNotice = (message: string): void => {
    progress.clear();
    console.error(plain(message));
  };
  const onStatus = (label: string): void =>
    progress.show({ label: plain(label), casesDone: 0, cases: 0, trialsDone: 0 });
  if (badRef === 'HEAD' && hasUncommittedChanges(repository))
    onNotice('Only commits are measured. Uncommitted changes count in suites, and nowhere else.');

  const result: BisectResult = {
    ...({ format: 1, complete: false, good: good.sha, bad: bad.sha } as const),
    direction: faster ? 'faster' : 'slower',
    ...{ ends: [], culprits: [], unexplained: [], inconclusive: [], notCompared: [], skipped: [] },
    seed: settings.seed,
  };
  const thresholds = flags.threshold === undefined ? (config.thresholds ?? {}) : {};
  const project = {
    repository,
    preparation: preparationFrom({ prepare, cache }, config),
    share: share ?? config.share ?? [],
  };
  return interruptible(async (signal) => {
    const voice = { signal, onNotice, onStatus };
    try {
      await supervise(voice, async (supervisor) => {
        const checkouts = await Checkouts.of(project, settings, supervisor, voice);
        const thresholdOf = (suite: string): number =>
          new Map(Object.entries(thresholds)).get(suite) ?? settings.threshold;
        const bench = new CommitBench(
          checkouts,
          { settings, thresholdOf, isReversed: !!faster },
          voice,
        );
        await search(result, bench, gitHistory(repository), voice).finally(() =>
          checkouts.release(),
        );
      });
    } catch (error) {
      if (!signal.aborted) throw error;
    } finally {
      progress.clear();
    }
    show(result, json, settings.command ?? ['bisect']);
    return result.ends.length > 0 ? EXIT.regression : EXIT.fine;
  });
}

function show(result: BisectResult, json: Flags['json'], command: string[]): void {
  const text = JSON.stringify(result, undefined, 2);
  const terminal = terminalFor(process.stdout, process.env);
  console.log(
    json === true ? text : renderBisection(result, terminal, command, launcherFor('terminal')),
  );
  // An earlier answer is worth more than none.
  if (typeof json === 'string' && result.ends.length + Number(result.complete) > 0)
    saveText(json, `${text}\n`);
}
