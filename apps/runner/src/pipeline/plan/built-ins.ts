import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

/** Each built-in's name, and the module that has its suites. */
export const BUILT_INS = new Map([
  ['hashmap', '@twinbench/hashmap-bench/suite'],
  ['hashers', '@twinbench/hashmap-bench/hashers-suite'],
  ['memset', '@twinbench/memset-bench/suites'],
  ['clock', '@twinbench/clock/suite'],
  ['boundary', '@twinbench/boundary-bench/suites'],
]);

export const BUILT_IN_NAMES = [...BUILT_INS.keys()];

/** What a run that names no suite chooses its cases from. `boundary` runs only by name. */
export const DEFAULT_BUILT_INS = BUILT_IN_NAMES.filter((name) => name !== 'boundary');

/** Whether a name, given in `folder`, means a built-in. One that was added later gives way to a user's own folder. */
export function namesBuiltIn(name: string, folder = '.'): boolean {
  return (
    DEFAULT_BUILT_INS.includes(name) || (BUILT_INS.has(name) && !existsSync(resolve(folder, name)))
  );
}
