import { dirname, relative, resolve, sep } from 'node:path';
import stripJsonComments from 'strip-json-comments';
import { CHECK_OPTIONS } from '../../../model/check-options.js';
import { OPTIONS, type OptionEntry } from '../../../model/options.js';
import { parseOptions, type Values } from '../../../model/settings.js';
import { UsageError } from '../../../model/usage-error.js';
import { BUILT_IN_NAMES, namesBuiltIn } from '../../../pipeline/plan/built-ins.js';
import { MIB, readText } from '../../../system/read-text.js';
import { findConfig } from './find.js';

const keysOf = (table: Record<string, OptionEntry>): string[] =>
  Object.keys(table).filter((key) => !table[key]?.oneOff);
const MEASURING = keysOf(OPTIONS);
const CHECKING = keysOf(CHECK_OPTIONS);

export interface Config extends Partial<Values<typeof CHECK_OPTIONS>> {
  /** From the working folder, as are the paths in `suites` and `share`. */
  file?: string;
  suites: string[];
  /** Defaults for the options of a measurement. */
  options: Record<string, unknown>;
}

/** What the project's config file says for one command. Its own section overrides the top level. */
export function readConfig(command: 'run' | 'check'): Config {
  const file = findConfig();
  if (file === undefined) return { suites: [], options: {} };

  const whole = section(parse(file), file, '', [...MEASURING, ...CHECKING, 'run', 'check']);
  const { run = {}, check = {}, ...top } = whole;
  const sections = {
    run: section(run, file, 'run.', MEASURING),
    check: section(check, file, 'check.', [...MEASURING, ...CHECKING]),
  };
  const merged = { ...top, ...sections[command] };
  const { suites = [], ...options } = pick(merged, MEASURING);
  const { share, ...rest } = parseOptions(CHECK_OPTIONS, pick(merged, CHECKING));
  const locate = (path: string): string => {
    const found = relative('.', resolve(dirname(file), path)).replaceAll(sep, '/');
    return found === '' || BUILT_IN_NAMES.includes(found) ? `./${found}` : found;
  };
  return {
    ...rest,
    file,
    options,
    suites: (suites as string[]).map((one) =>
      namesBuiltIn(one, dirname(file)) ? one : locate(one),
    ),
    share: share?.map(locate),
  };
}

function parse(file: string): unknown {
  // What is stripped becomes spaces, so an error's line is still the file's.
  const text = stripJsonComments(readText(file, MIB), { trailingCommas: true });
  try {
    return JSON.parse(text);
  } catch (error) {
    // V8 gives either a position, or an excerpt that may span lines.
    const brief = (error as Error).message.replace(/ is not valid JSON$/, '').replace(/\s+/g, ' ');
    const reason = brief.replace(
      /at position (\d+).*/,
      (_, at) => `on line ${text.slice(0, Number(at)).split('\n').length}`,
    );
    throw new UsageError(
      text.trim() === ''
        ? `${file} is empty. Write {} in it, or remove it.`
        : `${file} is not valid JSON: ${reason}. Write it as you would tsconfig.json, with names and text in double quotes.`,
    );
  }
}

/** Checks one level of the file, whichever command it is for. */
function section(
  value: unknown,
  file: string,
  prefix: string,
  keys: string[],
): Record<string, unknown> {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    const subject = prefix ? `${file}: "${prefix.slice(0, -1)}"` : file;
    throw new UsageError(`${subject} must be an object, such as { "threshold": 5 }.`);
  }
  const nameOf = (key: string): string => `${file}: "${prefix}${key}"`;
  const unknown = Object.keys(value).find((key) => key !== '$schema' && !keys.includes(key));
  if (unknown !== undefined) {
    throw new UsageError(`${nameOf(unknown)} is no setting. The settings are ${keys.join(', ')}.`);
  }
  parseOptions({ ...OPTIONS, ...CHECK_OPTIONS }, pick(value, [...MEASURING, ...CHECKING]), nameOf);
  return value as Record<string, unknown>;
}

function pick(value: object, keys: string[]): Record<string, unknown> {
  return Object.fromEntries(Object.entries(value).filter(([key]) => keys.includes(key)));
}

/** Flags win. `lock` is true without any flag, so only `--no-lock` counts as one. */
export function withDefaults({ options }: Config, { lock, ...flags }: { lock?: boolean }): object {
  return { ...options, ...flags, ...(lock === false && { lock }) };
}
