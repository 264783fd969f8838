const BARE = /^[\w@%+:,./-][\w@%+=:,./-]*$/;
const INVISIBLE = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/u;

/** From the arguments of `twinbench` to a line that its user can paste. */
export type CommandLine = (args: string[]) => string;

export const asInstalled: CommandLine = (args) => shellLine(['twinbench', ...args]);

/** One line that a POSIX shell splits back into exactly these words. */
export function shellLine(words: string[]): string {
  return words.map(quoted).join(' ');
}

function quoted(word: string): string {
  if (BARE.test(word)) return word;
  if (!INVISIBLE.test(word)) return `'${word.replaceAll("'", `'\\''`)}'`;
  // Pasted as they are, control characters would reach the terminal before the shell saw a quote.
  const octal = (character: string): string =>
    [...Buffer.from(character)].map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');
  return `$'${word.replace(/[^\w ]/gu, octal)}'`;
}
