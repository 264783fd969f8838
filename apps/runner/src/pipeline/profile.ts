// After all timing is over, samples the variants, and adds their profiles to the result.

import { monotonicClock } from '@twinbench/clock';
import { type Calibration, initialCalibration } from '../method/calibration.js';
import type { MeasuredCase } from '../method/case.js';
import { grownFunctions, type Side } from '../method/profile/growth.js';
import { sampleVariant } from '../method/profile/sampling.js';
import { stacksOf, summariseProfile } from '../method/profile/summary.js';
import { PROFILE } from '../method/profile/tuning.js';
import { caseLabel } from '../model/plan.js';
import { isUnreliable } from '../model/reliability.js';
import type { CaseResult, MeasuredVariant } from '../model/result.js';
import type { Observer } from '../model/run-options.js';
import type { StartWorker } from '../model/runtime.js';
import type { Settings } from '../model/settings.js';
import type { Sampling } from '../model/stacks.js';
import type { VariantDescription } from '../model/suite.js';
import { removeOldProfiles, saveProfile, toCpuProfile } from '../system/profile-files.js';
import { reasonOf } from '../system/write-file.js';
import { caseBudgetNs } from './measure.js';

export interface Profiling {
  settings: Settings;
  startWorker: StartWorker;
  /** Of the result files, beside which the stacks go. */
  paths: string[];
  observer: Observer;
}

/** Changes each case in place, and yields after each, so that the result can be saved. */
export async function* profileCases(
  all: (MeasuredCase & { calibration?: Calibration })[],
  { settings, startWorker, paths, observer }: Profiling,
): AsyncGenerator<void> {
  const chosen = all.filter(({ result }) => chooseVariants(result, settings).length > 0);
  const clock = monotonicClock();
  const save = stackSaver(paths, observer);
  const total = chosen.flatMap(({ result }) => chooseVariants(result, settings)).length;
  const startedAt = clock.now();
  let done = 0;
  for (const [casesDone, { result, planned, calibration }] of chosen.entries()) {
    if (!planned) continue;
    const { length } = planned.variants;
    const context = {
      planned,
      calibration: calibration ?? initialCalibration(caseBudgetNs(settings, length), length),
      startWorker,
      clock,
      seed: 1 + (settings.seed % 2 ** 30),
    };
    const sides: Side[] = [];
    for (const variant of chooseVariants(result, settings)) {
      const label = `${caseLabel(result)} ${variant.name}`;
      const eachNs = done > 0 ? (clock.now() - startedAt) / done : 2 * PROFILE.ns;
      const remainingNs = eachNs * (total - done++);
      observer.onProgress?.({
        label: `Profiling ${label}`,
        casesDone,
        cases: chosen.length,
        trialsDone: 0,
        remainingNs,
      });
      const described = planned.variants.find(({ name }) => name === variant.name);
      const beganAt = clock.now();
      const { samplings, failure } = await sampleVariant(described as VariantDescription, context);
      variant.profile = summariseProfile(samplings, variant.nsPerCall);
      if (failure !== undefined)
        variant.profile.notes = [
          `It failed while it was sampled: ${failure}`,
          ...(variant.profile.notes ?? []),
        ];
      if (variant.profile.samples > 0) variant.profile.file = save(label, samplings);
      variant.profile.tookNs = clock.now() - beganAt;
      sides.push({ samplings, nsPerCall: variant.nsPerCall });
      const [base, now] = sides;
      if (result.check && base && now && variant.ratio && variant.verdict === 'slower')
        variant.profile.grew = grownFunctions(base, now, variant.ratio);
    }
    yield;
  }
}

function chooseVariants(
  { variants, baseline, check }: CaseResult,
  { profile, profileSlower }: Settings,
): MeasuredVariant[] {
  // Work that was optimised away leaves nothing to sample.
  const measured = variants
    .filter((one) => one.status === 'ok')
    .filter((one) => !isUnreliable(one));
  if (profile) return measured;
  const isSlower = ({ verdict }: MeasuredVariant): boolean =>
    verdict === 'slower' && (!check || check.outcome === 'regression');
  if (!profileSlower || !measured.some(isSlower)) return [];
  return measured.filter((one) => isSlower(one) || one.name === baseline);
}

/** Stacks that cannot be saved cost only the flame graphs. */
function stackSaver(
  paths: string[],
  { onNotice }: Observer,
): (label: string, samplings: Sampling[]) => string | undefined {
  const begun = new Set<string>();
  const failed = new Set<string>();
  return (label, samplings) => {
    const text = toCpuProfile(samplings.flatMap(stacksOf), PROFILE.intervalNs / 1e3);
    let name: string | undefined;
    for (const path of paths.filter((one) => !failed.has(one))) {
      try {
        if (!begun.has(path)) removeOldProfiles(path);
        begun.add(path);
        name = saveProfile(path, label, text);
      } catch (error) {
        failed.add(path);
        onNotice?.(
          `Warning: cannot save the stacks beside ${path}: ${reasonOf(error)}. Its page will have no flame graphs.`,
        );
      }
    }
    return name;
  };
}
