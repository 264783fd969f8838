import { plain, plainLines } from '../terminal/layout.js';

/** Items are kept or left out whole, from the last. */
export interface Section {
  title: string;
  folded?: boolean;
  head?: string;
  items: string[];
}

const MAX_NAME_LENGTH = 300;
const MAX_MESSAGE_LENGTH = 1_000;
const MAX_COMMAND_LENGTH = 4_000;

/** The middle goes, since names that differ mostly do so at their ends. */
function shortened(text: string, limit: number): string {
  const characters = [...text];
  if (characters.length <= limit) return text;
  return `${characters.slice(0, limit / 2).join('')}…${characters.slice(-limit / 2).join('')}`;
}

function fenceFor(text: string, shortest: number): string {
  const runs = text.match(/`+/g) ?? [];
  return '`'.repeat(Math.max(shortest, ...runs.map((run) => run.length + 1)));
}

/** Users' text as a code span: backslashes would not keep GitHub from linking `@name` and `#1`. */
export function code(text: string): string {
  const shown = shortened(plain(text), MAX_NAME_LENGTH) || ' ';
  const fence = fenceFor(shown, 1);
  const padding = /^[` ]|[` ]$/.test(shown) && shown.trim() ? ' ' : '';
  return `${fence}${padding}${shown}${padding}${fence}`;
}

export function codeBlock(text: string): string {
  const shown = shortened(plainLines(text), MAX_MESSAGE_LENGTH);
  const fence = fenceFor(shown, 3);
  return `${fence}text\n${shown}\n${fence}`;
}

/** Whole or not at all, since a shortened command would do something else. */
export function commandBlock(line: string): string {
  if (line.length > MAX_COMMAND_LENGTH) return '_The command is too long for a comment._';
  const fence = fenceFor(line, 3);
  return `${fence}sh\n${line}\n${fence}`;
}

/** A pipe ends a cell even in a code span, and parsers disagree about one after a backslash. */
export function tableRow(cells: string[]): string {
  const safe = cells.map((cell) => cell.replaceAll('\\|', '\\x5c|').replaceAll('|', '\\|'));
  return `| ${safe.join(' | ')} |`;
}

/** A title that ends in a colon heads a column of numbers. */
export function head(titles: string[]): string {
  const rule = titles.map((title) => (title.endsWith(':') ? '--:' : '---'));
  return `${tableRow(titles.map((title) => title.replace(/:$/, '')))}\n${tableRow(rule)}`;
}
