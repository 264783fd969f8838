import { FORMATS, type FormatName } from '../../report/formats/registry.js';
import { terminalFor } from '../../report/terminal/layout.js';
import { readCallTrees } from '../../system/profile-files.js';
import { readAnyResult } from '../../system/read-any-result.js';
import { saveReport } from '../../system/write-file.js';
import { launcherFor } from '../launcher.js';

/** Renders a result file to standard output, or to the file `out`. */
export async function writeReport(
  resultPath: string,
  format: FormatName,
  { out, details = false }: { out?: string; details?: boolean },
): Promise<void> {
  const result = readAnyResult(resultPath);
  const { render } = await FORMATS[format].load();
  const terminal =
    out === undefined ? terminalFor(process.stdout, process.env) : terminalFor({}, {});
  const commandLine = launcherFor(format === 'table' ? 'terminal' : 'file');
  const text = await render(result, {
    terminal,
    details,
    commandLine,
    readCallTrees: () => readCallTrees(result, resultPath),
    onNotice: console.error,
  });
  if (out === undefined || isStandardOutput(out)) process.stdout.write(text);
  else saveReport(out, text, { source: resultPath, kind: 'result', flag: '--out' });
  // Most trackers' formats have no place to say so.
  if (!result.complete)
    console.error('Warning: this run was stopped early, so the report lacks some of its cases.');
}

/** With `--out /dev/stdout >> summary.md`, replacing the file would lose what it held. */
function isStandardOutput(path: string): boolean {
  return ['-', '/dev/stdout', '/dev/fd/1'].includes(path);
}
