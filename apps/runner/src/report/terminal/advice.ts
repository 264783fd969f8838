import { adviceFor } from '../../findings/advice.js';
import type { StoredResult } from '../../model/stored-result.js';
import type { CommandLine } from '../shell-line.js';
import { paragraph, type Terminal } from './layout.js';

/** The command is never wrapped, since a line break would end it when it is pasted. */
export function adviceLines(
  result: StoredResult,
  terminal: Terminal,
  commandLine: CommandLine,
): string[] {
  const advice = adviceFor(result);
  if (!advice) return [];
  return [
    paragraph(terminal.paint.yellow(advice.text), 0, terminal),
    ...(advice.command ? [`  ${commandLine(advice.command)}`] : []),
  ];
}
