import { formatDuration } from '@twinbench/timer';
import { briefLabel } from '../../findings/function-names.js';
import { explainedOf, mainFunctions, profiledOf } from '../../findings/profiles.js';
import type { Subject } from '../../findings/subjects.js';
import { twinGaps } from '../../findings/twin-gap.js';
import type { StoredResult } from '../../model/stored-result.js';
import { formatShare } from '../figures.js';
import { deoptimisationLines, gapLine, growthLines, KIND_WORDS } from '../profile-words.js';
import { code } from './markdown-text.js';

type Label = (subject: Subject) => string;

function listItem(title: string, lines: string[]): string {
  return [`- ${title}`, ...lines.map((line) => `  - ${line}`)].join('\n');
}

export function growthItems(result: StoredResult, label: Label): string[] {
  return explainedOf(result).map((one) => {
    const { name, profile } = one.variant;
    const lines = [...growthLines(profile, code), ...deoptimisationLines(profile, code)];
    return listItem(`${label(one)} ${code(name)}`, lines);
  });
}

export function profileItems(result: StoredResult, label: Label): string[] {
  return profiledOf(result).map((one) => {
    const { name, profile, nsPerCall } = one.variant;
    const functions = mainFunctions(one.variant).map(
      (each) =>
        `${code(briefLabel(each))} (${KIND_WORDS[each.kind]}): ${formatDuration(each.selfNsPerCall)}, ${formatShare(each.selfNsPerCall / nsPerCall)}`,
    );
    const gaps = twinGaps(one.of)
      .filter(({ wasm }) => wasm === name)
      .flatMap((gap) => gapLine(gap, code) ?? []);
    return listItem(`${label(one)} ${code(name)}`, [
      ...functions,
      ...gaps,
      ...deoptimisationLines(profile, code),
      ...(profile.notes ?? []).map(code),
    ]);
  });
}
