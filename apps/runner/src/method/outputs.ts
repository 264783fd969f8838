import type { PlannedCase } from '../model/plan.js';
import type { PackedOutput } from '../model/protocol.js';
import { WorkerFailure } from '../model/runtime.js';
import { oneByOne, type SetUp } from './trial-workers.js';

const ADVICE =
  'Variants must compute the same result. If they differ on purpose, set `verify: false`.';

/** Calls each variant once. The first to give an acceptable output is the reference for the rest. */
export async function compareOutputs(
  all: SetUp[],
  { variants, baseline, mismatchAdvice = ADVICE }: PlannedCase,
): Promise<{ mayWrite: boolean }> {
  const rank = ({ state: { variant } }: SetUp): number =>
    variant.name === baseline ? -1 : variants.indexOf(variant);
  let reference: PackedOutput | undefined;
  let mayWrite = false;
  await oneByOne(
    all.toSorted((a, b) => rank(a) - rank(b)),
    async ({ worker }) => {
      const first = await worker.call('firstCall', { keepResult: true });
      mayWrite ||= first.mayWrite;
      const { mismatch, output } = await worker.call('checkOutput', { reference });
      reference ??= mismatch ? undefined : output;
      if (!mismatch) return;
      const advice = mismatch.against === 'reference' ? `\n${mismatchAdvice}` : '';
      throw new WorkerFailure({ status: 'mismatch', message: mismatch.message + advice });
    },
  );
  return { mayWrite };
}
