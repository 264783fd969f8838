import { Command, InvalidArgumentError, Option } from 'commander';
import { OPTIONS, type OptionEntry } from '../../model/options.js';
import { resolveSettings, type Settings } from '../../model/settings.js';
import { repeatCommand } from './repeat-command.js';

type ParamList = [name: string, value: string][];

/** Text that is no number is passed on as it is, to be refused in the option's own words. */
export function number(text: string): number | string {
  return text.trim() === '' || Number.isNaN(Number(text)) ? text : Number(text);
}

export function percent(text: string): number | string {
  return number(text.replace(/(?<=\d)%$/, ''));
}

function addParam(text: string, earlier: ParamList = []): ParamList {
  const split = text.indexOf('=');
  if (split < 1) throw new InvalidArgumentError('Write name=value, such as size=1000.');
  return [...earlier, [text.slice(0, split), text.slice(split + 1)]];
}

/** By the name that a flag gives its value. */
const READERS: Record<string, (text: string, earlier: never) => unknown> = {
  count: number,
  number,
  seconds: number,
  percent,
  'name=value': addParam,
  names: (text: string, earlier = '') => `${earlier},${text}`,
  pattern: (text: string, earlier: string[] = []) => [...earlier, text],
};

export function addOptions(command: Command, table: Record<string, OptionEntry>): Command {
  for (const { flag, help } of Object.values(table)) {
    if (!flag) continue;
    const option = new Option(flag, help);
    const read = READERS[/<(.*)>/.exec(flag)?.[1] ?? ''];
    command.addOption(read ? option.argParser(read as (text: string) => unknown) : option);
  }
  return command;
}

/** The options of `run` and `check`. */
export function addMeasureOptions(command: Command): Command {
  return addOptions(command, OPTIONS)
    .option('--details', 'also print the tail, CPU time, heap bytes and set-up times')
    .option('--list', 'show the cases and measure nothing');
}

export function settingsFromFlags(
  suites: string[],
  { param = [], ...flags }: { param?: ParamList },
): Settings {
  const params = new Map<string, string[]>();
  for (const [name, value] of param) params.set(name, [...(params.get(name) ?? []), value]);
  const flagOf = (key: string): string =>
    `--${key.replace(/^metrics\.\d+$/, 'metrics').replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
  const settings = resolveSettings(
    { ...flags, suites, params: Object.fromEntries(params) },
    flagOf,
  );
  const valued = addMeasureOptions(new Command()).options.flatMap(({ required, long }) =>
    required && long ? [long] : [],
  );
  return { ...settings, command: repeatCommand(process.argv.slice(2), valued, settings.seed) };
}
