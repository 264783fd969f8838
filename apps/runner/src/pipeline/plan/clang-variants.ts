import { whyBuildWasSkipped } from '@twinbench/kernel';
import { isClangVariant } from '../../model/twins.js';
import { BUILT_INS } from './built-ins.js';
import type { ListedFile } from './list.js';

/**
 * Most machines have no clang for WASM, and need none. So a built-in's `wasm-clang` variants are
 * not skipped one by one, as a user's would be: they leave the plan, and one line says why.
 */
export function withoutUnbuiltClang(listed: ListedFile[]): { kept: ListedFile[]; why?: string } {
  let why: string | undefined;
  const kept = listed.map((entry) => {
    if (!('suites' in entry) || !BUILT_INS.has(entry.file.label)) return entry;
    const reason = whyBuildWasSkipped(entry.file.path, 'wasm-clang');
    if (reason === undefined) return entry;
    why ??= `The wasm-clang variants are left out: ${reason}.`;
    const suites = entry.suites.map((suite) => ({
      ...suite,
      variants: suite.variants.filter((one) => !isClangVariant(one)),
    }));
    return { ...entry, suites };
  });
  return { kept, why };
}
