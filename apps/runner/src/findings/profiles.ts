import type { Profile, ProfiledFunction } from '../model/schema/profile.js';
import type { StoredMeasured, StoredResult } from '../model/stored-result.js';
import { type Subject, sizeOfChange, subjectsOf } from './subjects.js';

export type Profiled = Subject<StoredMeasured & { profile: Profile }>;

const MAX_SHOWN = 6;
const MIN_SHARE = 0.02;

export function profiledOf(result: Pick<StoredResult, 'cases'>): Profiled[] {
  return subjectsOf(result).filter(
    (one): one is Profiled => one.variant.status === 'ok' && one.variant.profile !== undefined,
  );
}

/** A check's slower variants whose two profiles were compared, the largest change first. */
export function explainedOf(result: Pick<StoredResult, 'cases'>): Profiled[] {
  return profiledOf(result)
    .filter(({ variant }) => variant.profile.grew)
    .sort((a, b) => sizeOfChange(b) - sizeOfChange(a));
}

/** The few that a summary has room for. */
export function mainFunctions({ profile, nsPerCall }: Profiled['variant']): ProfiledFunction[] {
  return profile.functions
    .filter(({ selfNsPerCall }) => selfNsPerCall >= MIN_SHARE * nsPerCall)
    .sort((a, b) => b.selfNsPerCall - a.selfNsPerCall)
    .slice(0, MAX_SHOWN);
}
