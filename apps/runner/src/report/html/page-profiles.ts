import { briefLabel } from '../../findings/function-names.js';
import { type Profiled, profiledOf } from '../../findings/profiles.js';
import { sizeOfChange } from '../../findings/subjects.js';
import { twinGaps } from '../../findings/twin-gap.js';
import { labellerFor } from '../../model/namesakes.js';
import { type CallTree, functionLabel, lastingKey } from '../../model/stacks.js';
import type { StoredResult, StoredVariant } from '../../model/stored-result.js';
import { deoptimisationLines, gapLine, growthLines } from '../profile-words.js';
import type { Flame, PageProfile } from './page-data.js';

// Narrower frames are a sample or two. They count as their caller's, which keeps the page small.
const MIN_SHARE = 0.001;
// Recursion can go deeper than anyone scrolls.
const MAX_DEPTH = 100;

export function pageProfiles(result: StoredResult, trees: Map<string, CallTree>): PageProfile[] {
  const labelOf = labellerFor(result.cases);
  const urgency = (one: Profiled): number => (one.variant.profile.grew ? sizeOfChange(one) : 0);
  return profiledOf(result)
    .sort((a, b) => urgency(b) - urgency(a))
    .map(({ of, variant, against }) => {
      const { name, nsPerCall, profile } = variant;
      const now = scaledTree(variant, trees);
      const base = of.check && against ? scaledTree(against, trees) : undefined;
      return {
        label: `${labelOf(of)} · ${name}`,
        nsPerCall,
        growth: growthLines(profile),
        notes: [...deoptimisationLines(profile), ...(profile.notes ?? [])],
        functions: profile.functions,
        gaps: twinGaps(of)
          .filter(({ wasm, native }) => wasm === name || native === name)
          .map((gap) => ({ ...gap, line: gapLine(gap) })),
        flame: now && toFlame(now, base && [base], now.ns, 0),
        baseFlame: base && now && toFlame(base, [now], base.ns, 0),
      };
    });
}

function scaledTree(variant: StoredVariant, trees: Map<string, CallTree>): CallTree | undefined {
  const tree = variant.status === 'ok' && trees.get(variant.profile?.file ?? '');
  if (!tree || tree.ns === 0) return undefined;
  const factor = variant.nsPerCall / tree.ns;
  const scale = (node: CallTree): CallTree => ({
    ...node,
    ns: node.ns * factor,
    children: node.children.map(scale),
  });
  return { ...scale(tree), name: 'one call' };
}

/** `others` are the frames at the same place on the other side of a check. */
function toFlame(
  node: CallTree,
  others: CallTree[] | undefined,
  wholeNs: number,
  depth: number,
): Flame {
  const rounded = (ns: number): number => Number(ns.toPrecision(4));
  const shown = node.children.filter(({ ns }) => ns >= MIN_SHARE * wholeNs && depth < MAX_DEPTH);
  return {
    name: briefLabel(node),
    fullName: briefLabel(node) === functionLabel(node) ? undefined : functionLabel(node),
    kind: node.kind,
    value: rounded(node.ns),
    otherNs: others && rounded(others.reduce((total, { ns }) => total + ns, 0)),
    children: shown.map((child) =>
      toFlame(child, others && counterparts(child, node, others), wholeNs, depth + 1),
    ),
  };
}

/** Lines move between commits, so namesakes in one file are paired by their order. */
function counterparts(child: CallTree, parent: CallTree, others: CallTree[]): CallTree[] {
  const namesakes = (all: CallTree[]): CallTree[] =>
    all
      .filter((one) => lastingKey(one) === lastingKey(child))
      .sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  const [own, theirs] = [
    namesakes(parent.children),
    namesakes(others.flatMap((one) => one.children)),
  ];
  return own.length === 1 ? theirs : theirs.filter((_, at) => own[at] === child);
}
