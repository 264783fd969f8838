import type { Result } from './model/result.js';
import type { RunOptions } from './model/run-options.js';

export { defineSuite, type Params, type Suite, type Variant, type Work } from '@twinbench/kernel';
export type {
  CaseResult,
  Ratio,
  Result,
  VariantResult,
  Verdict,
  Warning,
} from './model/result.js';
export type { Progress, RunOptions } from './model/run-options.js';
export { UsageError } from './model/usage-error.js';

/**
 * Measures suites as `twinbench run` does, but prints nothing, and saves only if given `json`.
 * A variant's failure is a status in the result. Bad options or files reject with a `UsageError`.
 *
 * @param suites a file, a folder or a built-in's name; a list of those; or the options themselves
 */
export async function run(
  suites: string | URL | readonly (string | URL)[] | RunOptions = {},
  options: RunOptions = {},
): Promise<Result> {
  // Suite files import this module for `defineSuite`, in every worker. They need none of these.
  const { runPipeline } = await import('./pipeline/pipeline.js');
  const { resolveSettings } = await import('./model/settings.js');
  const isOptions = suites?.constructor === Object;
  const all = (
    isOptions ? { ...(suites as RunOptions), ...options } : { suites: [suites].flat(), ...options }
  ) as RunOptions;
  const settings = resolveSettings(all);
  return runPipeline(settings, all, {
    outputs: () => (settings.json === undefined ? [] : [settings.json]),
  });
}
