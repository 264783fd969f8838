import { existsSync, mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkFindings } from '../../findings/check.js';
import { EXIT } from '../../model/exit-codes.js';
import { UsageError } from '../../model/usage-error.js';
import { headlineOf, renderMarkdown } from '../../report/formats/markdown.js';
import { readResult } from '../../system/read-result.js';
import { writeReport } from '../report/write-report.js';
import { findBase } from './base.js';
import { runOwnCommand } from './own-command.js';
import { annotate, readEvent, setOutput, variable, withCommandsIgnored } from './workflow.js';

export interface CheckInputs {
  base?: string;
  prepare?: string;
  arguments?: string;
  failOnRegression: 'true' | 'false';
  profile: 'true' | 'false';
}

/** Runs `check`, and leaves a folder for the later steps. Only a verdict gets a `report.md`. */
export async function checkStep(inputs: CheckInputs, signal: AbortSignal): Promise<number> {
  const event = readEvent();
  const folder = mkdtempSync(join(variable('RUNNER_TEMP'), 'twinbench-'));
  const resultPath = join(folder, 'result.json');
  setOutput('folder', folder);

  let run: { code: number; reason: string };
  try {
    const args = [
      'check',
      ...splitArguments(inputs.arguments),
      `--base=${findBase(event, inputs.base)}`,
      `--json=${resultPath}`,
      ...(inputs.profile === 'true' ? ['--profile-slower'] : []),
      ...(inputs.prepare ? [`--prepare=${inputs.prepare}`] : []),
    ];
    run = await withCommandsIgnored(() => runOwnCommand(args, signal));
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    run = { code: EXIT.usage, reason: error.message };
  }

  const result = existsSync(resultPath) ? readResult(resultPath) : undefined;
  if (result) await writeReport(resultPath, 'html', { out: join(folder, 'report.html') });
  const regressed = result !== undefined && checkFindings(result).regressions > 0;
  // Node exits 1 on a crash too, which must not pass for a regression that is tolerated.
  const reachedVerdict =
    run.code === EXIT.fine || run.code === EXIT.variantFailed || (run.code === 1 && regressed);
  if (!result?.complete || !reachedVerdict) {
    // It may quote the base's build. GitHub masks secrets here, but not in a comment or an artifact.
    annotate('error', run.reason || 'It was stopped, and gave no reason.');
    return Math.max(run.code, EXIT.usage);
  }

  writeFileSync(join(folder, 'report.md'), renderMarkdown(result));
  setOutput('result', resultPath);
  setOutput('regressed', `${regressed}`);
  const code = run.code === 1 && inputs.failOnRegression === 'false' ? EXIT.fine : run.code;
  if (run.code !== EXIT.fine)
    annotate(
      code === EXIT.fine ? 'warning' : 'error',
      `${headlineOf(result)}. See the job summary.`,
    );
  return code;
}

/** A line is a path, or an option and its value. No shell reads it, so nothing needs quoting. */
export function splitArguments(text: string = ''): string[] {
  return text
    .split('\n')
    .map((line) => line.trim().replace(/^(--[\w-]+)\s+/, '$1='))
    .filter(Boolean);
}
