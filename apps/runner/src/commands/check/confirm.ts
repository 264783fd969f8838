import { looksSlower } from '../../findings/standing.js';
import type { MeasuredCase } from '../../method/case.js';
import { CONFIRMATION } from '../../method/tuning.js';
import type { CaseResult, CheckOutcome, VariantResult } from '../../model/result.js';
import type { Pairing } from './sides.js';

export function sidesOf({ variants }: CaseResult): [base: VariantResult, tree: VariantResult] {
  return variants as [VariantResult, VariantResult];
}

/**
 * Measures one comparison, and repeats it while the verdict is `slower`, or is `inconclusive` with
 * an estimate past the threshold. Two `slower` verdicts make a regression. Only the last measurement
 * is reported: an earlier one was repeated because it was high, so it overstates the change.
 *
 * @param measure runs fresh trials, given how many measurements came before
 */
export async function measureUntilSure(
  measure: (earlier: number) => Promise<MeasuredCase>,
  thresholdPercent: number,
): Promise<MeasuredCase> {
  let slower = 0;
  for (let done = 1; ; done++) {
    const measured = await measure(done - 1);
    const [, tree] = sidesOf(measured.result);
    const isSlower = tree.status === 'ok' && tree.verdict === 'slower';
    if (isSlower) slower++;
    const isOpen = slower < 2 && (isSlower || looksSlower(measured.result, thresholdPercent));
    if (isOpen && done < (slower > 0 ? CONFIRMATION.maxMeasurements : CONFIRMATION.maxWhileSuspect))
      continue;
    return withOutcome(measured, thresholdPercent, slower);
  }
}

/** @param slower how many measurements have had that verdict */
export function withOutcome(
  measured: MeasuredCase,
  thresholdPercent: number,
  slower = 0,
): MeasuredCase {
  const outcome = decideOutcome(measured.result, slower);
  const { lostWith } = (measured.planned ?? {}) as Partial<Pairing>;
  const check = {
    variant: sidesOf(measured.result)[1].name,
    outcome,
    thresholdPercent,
    ...(outcome === 'new' && lostWith && { lostWith }),
  };
  return { ...measured, result: { ...skipFailedBase(measured.result, outcome), check } };
}

function decideOutcome(result: CaseResult, slower: number): CheckOutcome {
  const [base, tree] = sidesOf(result);
  if (tree.status !== 'ok') return tree.status === 'skipped' ? 'skipped' : 'failed';
  if (base.status !== 'ok') return slower > 0 ? 'unconfirmed' : 'new';
  if (slower > 0) return slower > 1 ? 'regression' : 'unconfirmed';
  return tree.verdict === 'faster' || tree.verdict === 'same' ? tree.verdict : 'inconclusive';
}

/** Records a failure on the base as `skipped`: only the working tree's side can fail a check. */
function skipFailedBase(result: CaseResult, outcome: CheckOutcome): CaseResult {
  const [base, tree] = sidesOf(result);
  if (base.status === 'ok' || outcome === 'failed' || outcome === 'skipped') return result;
  const warnings = tree.warnings.filter(({ code }) => code !== 'no-baseline');
  const message = `It cannot run on the base. ${base.message}`;
  const skipped = { ...base, status: 'skipped', message } as const;
  return { ...result, variants: [skipped, { ...tree, warnings }] };
}
