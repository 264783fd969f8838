import { diagnose } from '../../findings/doctor/problems.js';
import { renderDiagnosis } from '../../report/terminal/diagnosis.js';
import { plain, terminalFor } from '../../report/terminal/layout.js';
import { prepareOutput, saveText } from '../../system/write-file.js';
import { type ExamineOptions, examine } from './examine.js';

/** `json` is a file to save to, or `true` to print JSON in place of the text. */
export async function doctorAction(
  options: ExamineOptions,
  json: string | true | undefined,
  signal: AbortSignal,
): Promise<void> {
  if (typeof json === 'string') prepareOutput(json);
  const onNotice = (message: string): void => console.error(plain(message));
  onNotice('Reading the clocks, and comparing identical code…');
  const diagnosis = diagnose(await examine(options, { signal, onNotice }), process.env);
  const text = JSON.stringify(diagnosis, null, 1);
  const terminal = terminalFor(process.stdout, process.env);
  console.log(json === true ? text : renderDiagnosis(diagnosis, terminal));
  if (typeof json === 'string') saveText(json, `${text}\n`);
}
