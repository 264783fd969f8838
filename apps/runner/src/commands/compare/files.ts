import { type Comparison, type Criteria, compareResults } from '../../findings/compare/compare.js';
import type { StoredResult } from '../../model/stored-result.js';
import { UsageError } from '../../model/usage-error.js';
import { readAnyResult } from '../../system/read-any-result.js';

export interface CompareOptions extends Criteria {
  allowDifferentMachines?: boolean;
  allowIncomplete?: boolean;
}

/** `caveats` are what differs between the runs besides the code. */
export function compareFiles(
  oldPath: string,
  newPath: string,
  options: CompareOptions,
): Comparison & { caveats: string[] } {
  const caveats: string[] = [];
  const refuseUnless = (allowed: boolean | undefined, fact: string, wayOut: string): void => {
    if (!allowed) throw new UsageError(`${fact}\n${wayOut}`);
    caveats.push(fact);
  };
  const [old, now] = [oldPath, newPath].map((path) => {
    const result = readAnyResult(path);
    if (!result.complete) {
      refuseUnless(
        options.allowIncomplete,
        `${path} is incomplete: its run was stopped early, or lacks a shard.`,
        'Measure again, or add --allow-incomplete to compare the cases that it has.',
      );
    }
    if (!result.machine) caveats.push(`${path} does not say where or how it was measured.`);
    return result;
  }) as [StoredResult, StoredResult];

  const comparison = compareResults(old, now, options);
  if (comparison.machines) {
    const [was, is] = comparison.machines;
    refuseUnless(
      options.allowDifferentMachines,
      `The results come from different machines.\n  ${oldPath}: ${was}\n  ${newPath}: ${is}`,
      'Measure both commits on one with `twinbench check`, or add --allow-different-machines.',
    );
  }
  if (old.versions && old.settings && now.versions && now.settings) {
    for (const [what, was, is] of [
      ['Node', old.versions.node, now.versions.node],
      ['--wasm-tier', old.settings.wasmTier, now.settings.wasmTier],
    ])
      if (was !== is) caveats.push(`${what} changed from ${was} to ${is}.`);
  }
  return { ...comparison, caveats: [...new Set(caveats)] };
}
