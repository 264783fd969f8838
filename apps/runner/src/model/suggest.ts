import { closestMatch } from 'leven';

/** A sentence to append to a refusal, with a space before it; empty if nothing is close. */
export function didYouMean(typed: unknown, choices: readonly string[]): string {
  if (typeof typed !== 'string' || typed === '') return '';
  const word = typed.toLowerCase();
  const lowered = choices.map((choice) => choice.toLowerCase());
  // Two letters swapped are two edits, but two edits can make anything of a very short word.
  const maxDistance = word.length < 3 ? 1 : 2;
  const match =
    closestMatch(word, lowered, { maxDistance }) ??
    lowered.find((choice) => choice.startsWith(word));
  return match === undefined ? '' : ` Did you mean ${choices[lowered.indexOf(match)]}?`;
}
