import colors from 'picocolors';
import anyWidth from 'string-width';
import wrapAnsi from 'wrap-ansi';

export interface Terminal {
  columns: number;
  paint: ReturnType<typeof colors.createColors>;
}

export function terminalFor(
  stream: { isTTY?: boolean; columns?: number },
  env: NodeJS.ProcessEnv,
): Terminal {
  const forced = !['', '0', 'false'].includes(env.FORCE_COLOR ?? '');
  const coloured = !env.NO_COLOR && (forced || (stream.isTTY === true && env.TERM !== 'dumb'));
  return { columns: Math.max(80, stream.columns ?? 0), paint: colors.createColors(coloured) };
}

/** Shows the control characters in users' text instead of letting the terminal obey them. */
export function plain(text: string): string {
  return text.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, (character) => {
    const code = character.charCodeAt(0).toString(16);
    return code.length > 2 ? `\\u${code}` : `\\x${code.padStart(2, '0')}`;
  });
}

export function plainLines(text: string): string {
  return text.replaceAll('\t', ' ').split(/\r?\n/).map(plain).join('\n');
}

export function paragraph(text: string, indent: number, { columns }: Terminal): string {
  return wrapAnsi(text, columns - indent, { hard: true }).replace(/^/gm, ' '.repeat(indent));
}

const GAP = '  ';
const MIN_NAME_COLUMNS = 12;

/** One `µs` would otherwise cost the time that it takes to compile the patterns for emoji. */
function stringWidth(text: string): number {
  return /^[ -~µ]*$/.test(text) ? text.length : anyWidth(text);
}

/** Lines up rows. The first column holds names, and wraps if the rest leaves it too little room. */
export function columns(
  rows: string[][],
  aligns: ('left' | 'right')[],
  terminal: Terminal,
): string {
  // Not cli-table3, whose older width tables put newer emoji and Indic scripts out of line.
  const widthOf = (table: string[][], column: number): number =>
    table
      .flatMap((row) => (row[column] ?? '').split('\n'))
      .reduce((widest, line) => Math.max(widest, stringWidth(line)), 0);
  const count = rows.reduce((most, row) => Math.max(most, row.length), 1);
  const rest = Array.from({ length: count - 1 }, (_, index) => widthOf(rows, index + 1));
  const taken = rest.reduce((total, width) => total + width, count * GAP.length);
  const room = Math.max(MIN_NAME_COLUMNS, terminal.columns - taken);
  const wrapped = rows.map(([name = '', ...cells]) => [
    wrapAnsi(name, room, { hard: true }),
    ...cells,
  ]);
  const widths = [widthOf(wrapped, 0), ...rest];
  const pad = (text: string, column: number): string => {
    const space = ' '.repeat((widths[column] as number) - stringWidth(text));
    return GAP + (aligns[column] === 'right' ? space + text : text + space);
  };
  return wrapped
    .flatMap((row) => {
      const cells = row.map((cell) => cell.split('\n'));
      const height = Math.max(...cells.map((lines) => lines.length));
      return Array.from({ length: height }, (_, line) =>
        cells
          .map((lines, column) => pad(lines[line] ?? '', column))
          .join('')
          .trimEnd(),
      );
    })
    .join('\n');
}
