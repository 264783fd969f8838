import { inspect } from 'node:util';
import * as z from '../vendor/zod.js';
import { DEFAULTS, OPTIONS, type OptionEntry } from './options.js';
import { didYouMean } from './suggest.js';
import { UsageError } from './usage-error.js';

type Table = Record<string, OptionEntry>;
export type Values<Of extends Table> = { [Key in keyof Of]: z.output<Of[Key]['schema']> };

/** The options, checked and with their defaults. `command` is there if a command line gave them. */
export type Settings = Values<typeof OPTIONS> & { timeout: number; command?: string[] };

/** `nameOf` gives an option's name as its user wrote it. */
export function resolveSettings(options: unknown, nameOf?: (key: string) => string): Settings {
  const values = parseOptions(OPTIONS, options, nameOf);
  const { full, suites, timeout = full ? DEFAULTS.fullTimeout : DEFAULTS.timeout } = values;
  if (suites.length === 0 && !full) values.totalBudget ??= DEFAULTS.builtInsBudget;
  return { ...values, timeout };
}

export function parseOptions<Of extends Table>(
  table: Of,
  options: unknown,
  nameOf = (key: string): string => `\`${key}\``,
): Values<Of> {
  const known = Object.keys(table);
  const shape = Object.fromEntries(Object.entries(table).map(([key, { schema }]) => [key, schema]));
  const parsed = z
    .strictObject(shape, "must be an object, such as { suites: ['sum.bench.ts'] }")
    .safeParse(options, { reportInput: true });
  if (parsed.success) return parsed.data as Values<Of>;
  const issue = parsed.error.issues[0] as z.core.$ZodIssue;
  if (issue.code === 'unrecognized_keys') {
    throw new UsageError(
      `There is no option \`${issue.keys[0]}\`. The options are ${known.join(', ')}.${didYouMean(issue.keys[0], known)}`,
    );
  }
  const name = issue.path.length > 0 ? nameOf(issue.path.join('.')) : 'The options';
  const hint =
    issue.code === 'invalid_value' ? didYouMean(issue.input, issue.values.map(String)) : '';
  throw new UsageError(`${name} ${issue.message}, not ${inspect(issue.input)}.${hint}`);
}
