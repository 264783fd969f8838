import type { PlannedCase } from '../model/plan.js';
import type { PackedOutput } from '../model/protocol.js';
import { WorkerFailure } from '../model/runtime.js';
import { oneByOne, type SetUp, type Started } from './trial-workers.js';
import type { VariantState } from './variant-state.js';

export type Loading = Started & { loaded: Promise<void> };

const ADVICE =
  'Variants must compute the same result. If they differ on purpose, set `verify: false`.';
const SHARED_FILE =
  'Variants are alive together, so if they write files, each needs a path of its own.';
const VARIES =
  'Its output varies from run to run on the base too, so it was not compared. To compare the part that is fixed, give an `output()`.';

/**
 * Calls each variant once. The first to give an acceptable output is the reference for the rest.
 *
 * @param startAgain gives another worker for a variant
 */
export async function compareOutputs(
  all: SetUp[],
  { variants, baseline, mismatchAdvice = ADVICE, excusesVaryingOutput }: PlannedCase,
  startAgain: (state: VariantState) => Loading,
): Promise<{ mayWrite: boolean }> {
  const rank = ({ state: { variant } }: SetUp): number =>
    variant.name === baseline ? -1 : variants.indexOf(variant);
  let reference: { output: PackedOutput; of: VariantState } | undefined;
  let mayWrite = false;
  await oneByOne(
    all.toSorted((a, b) => rank(a) - rank(b)),
    async ({ worker, state }) => {
      const first = await worker.call('firstCall', { keepResult: true });
      mayWrite ||= first.mayWrite;
      const { mismatch, output, notCompared } = await worker.call('checkOutput', {
        reference: reference?.output,
      });
      state.notCompared = notCompared;
      if (!mismatch) {
        reference ??= output && { output, of: state };
        return;
      }
      const rival = mismatch.against === 'reference' ? reference : undefined;
      if (rival && excusesVaryingOutput && (await varies(startAgain(rival.of), rival.output))) {
        state.notCompared = VARIES;
        return;
      }
      const usual = rival && (mayWrite ? `${mismatchAdvice} ${SHARED_FILE}` : mismatchAdvice);
      const message = [mismatch.message, mismatch.advice ?? usual].filter(Boolean).join('\n');
      throw new WorkerFailure({ status: 'mismatch', message });
    },
  );
  return { mayWrite };
}

/** Asks a fresh process, since an id or a time may be drawn once, as the file loads. */
async function varies({ worker, loaded }: Loading, reference: PackedOutput): Promise<boolean> {
  try {
    await loaded;
    await worker.call('setUp', {});
    await worker.call('firstCall', { keepResult: true, skipsRandom: true });
    const { mismatch } = await worker.call('checkOutput', { reference });
    await worker.call('tearDown', {});
    return mismatch !== undefined;
  } catch (error) {
    if (error instanceof WorkerFailure) return false;
    throw error;
  } finally {
    await worker.close();
  }
}
