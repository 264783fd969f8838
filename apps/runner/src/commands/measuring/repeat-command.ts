/**
 * The arguments that repeat a run: those that were typed, with the seed made explicit. `--json` is
 * left out, so that repeating a run does not replace its result.
 *
 * @param valued the options that take the next word as their value, whatever it looks like
 */
export function repeatCommand(typed: string[], valued: string[], seed: number): string[] {
  const kept: string[] = [];
  const rest = [...typed];
  while (rest[0] !== undefined && rest[0] !== '--') {
    const words = rest.splice(0, valued.includes(rest[0]) ? 2 : 1);
    if (!/^--(json|seed)(=|$)/.test(words[0] ?? '')) kept.push(...words);
  }
  return [...kept, '--seed', `${seed}`, ...rest];
}
