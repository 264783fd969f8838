import { inspect } from 'node:util';
import type { Params, Suite } from '@twinbench/kernel';
import { OUTPUTS } from '../../method/tuning.js';
import type { Mismatch, OutputCheck, PackedOutput } from '../../model/protocol.js';
import { type Comparison, compare, type Pair, pathOf } from './difference.js';
import { pack, unpack } from './pack.js';

const MAX_SHOWN_LENGTH = 200;
const MAX_SHOWN_STEPS = 12;
const GIVE_OUTPUT = 'Give each variant an `output()` that returns plain data.';

/** Says how an output differs from what the suite expects, or else from the reference variant's. */
export async function checkOutput(
  suite: Suite,
  params: Params,
  output: PackedOutput,
  reference: PackedOutput | undefined,
): Promise<OutputCheck> {
  // Every value takes the same trip, so that none keeps a prototype that another has lost.
  const others: [Mismatch['against'], string, PackedOutput][] = [];
  if (suite.expect)
    others.push(['expect', 'the suite expects', pack('expect', await suite.expect(params))]);
  if (reference) others.push(['reference', `"${reference.variant}" returned`, reference]);

  let notCompared: string | undefined;
  for (const [against, source, packed] of others) {
    const [actual, other] = [unpack(output), unpack(packed)];
    const { verify, tolerance } = suite;
    const isCustom = typeof verify === 'function';
    if (isCustom && (await verify(other, actual))) continue;
    const found = compare(actual, other, tolerance);
    if (isCustom || found.difference) {
      const sentence = `"${output.variant}" returned ${show(actual)}, but ${source} ${show(other)}.`;
      const isObvious = show(actual) !== show(other) || !found.difference;
      const message = isObvious ? sentence : `${sentence}\n${locate(found.difference as Pair)}`;
      return { mismatch: { against, message, advice: isCustom ? undefined : adviceOn(found) } };
    }
    if (found.privateDifference)
      notCompared = `Its output is unlike what ${source}, but only in private state. ${locate(found.privateDifference)} ${GIVE_OUTPUT}`;
    else if (found.unknown)
      notCompared = `The private state at ${showPath(found.unknown)} could not be compared. ${GIVE_OUTPUT}`;
  }
  return { notCompared };
}

function adviceOn({
  difference,
  error = Number.POSITIVE_INFINITY,
}: Comparison): string | undefined {
  const areWhole = [difference?.a, difference?.b].every(Number.isSafeInteger) && error > 0;
  if (error <= OUTPUTS.maxRoundingError && !areWhole) {
    // With room to spare, since other parameters round differently.
    const exponent = Math.ceil(Math.log10(Math.max(error, Number.EPSILON))) + 1;
    return `They differ only by rounding. To allow that, add \`tolerance: 1e${exponent}\` to the suite.`;
  }
  return undefined;
}

/** For values so large that their short forms look alike. */
function locate(difference: Pair): string {
  let [a, b, path] = [difference.a, difference.b, showPath(difference)];
  if (typeof a === 'string' && typeof b === 'string') {
    let index = 0;
    while (index < a.length && a[index] === b[index]) index++;
    [a, b, path] = [
      a.slice(index, index + 40),
      b.slice(index, index + 40),
      index > 0 ? `${path}.slice(${index})` : path,
    ];
  }
  return `They differ at ${path}: ${show(a)} against ${show(b)}.`;
}

function showPath(pair: Pair): string {
  const steps = pathOf(pair);
  const skipped = steps.length - MAX_SHOWN_STEPS;
  if (skipped > 1) steps.splice(MAX_SHOWN_STEPS / 2, skipped, `(${skipped} more steps)`);
  return steps.join('');
}

function show(value: unknown): string {
  const text = inspect(value, { breakLength: Infinity, compact: true, maxArrayLength: 8 });
  return text.length > MAX_SHOWN_LENGTH ? `${text.slice(0, MAX_SHOWN_LENGTH)}…` : text;
}
