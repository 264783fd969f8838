import { CHECK_OPTIONS } from '../model/check-options.js';
import { OPTIONS, type OptionEntry } from '../model/options.js';

export type Option = [flag: string, value?: string];

/** A result's `command`, taken apart so that an option can be replaced. */
export interface Command {
  verb: string;
  suites: string[];
  options: Option[];
}

const VALUED = [
  ...Object.values<OptionEntry>({ ...OPTIONS, ...CHECK_OPTIONS }).flatMap(
    ({ flag = '' }) => /^(\S+) </.exec(flag)?.[1] ?? [],
  ),
  '--good',
  '--bad',
];

export function parseCommand([verb = 'run', ...rest]: string[]): Command {
  const command: Command = { verb, suites: [], options: [] };
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    const [, flag, value] = /^(--[^=]+)(?:=(.*))?$/s.exec(word) ?? [];
    if (word === '--') command.suites.push(...rest.splice(0));
    else if (flag === undefined) command.suites.push(word);
    else command.options.push([flag, value ?? (VALUED.includes(flag) ? rest.shift() : undefined)]);
  }
  return command;
}

export function argumentsOf({ verb, suites, options }: Command): string[] {
  const flags = options.flatMap(([flag, value]) => (value === undefined ? flag : [flag, value]));
  // A bare `--` would keep a user from adding options at the end.
  return [verb, ...suites.map((suite) => (suite.startsWith('-') ? `./${suite}` : suite)), ...flags];
}

export function optionOf({ options }: Command, flag: string): string | undefined {
  return options.findLast(([name]) => name === flag)?.[1];
}

/** Replaces options by their flags. `undefined` removes one. */
export function withOptions(
  command: Command,
  changes: Record<string, string | number | undefined>,
): Command {
  const kept = command.options.filter(([flag]) => !Object.hasOwn(changes, flag));
  const added = Object.entries(changes).flatMap(([flag, value]): Option[] =>
    value === undefined ? [] : [[flag, `${value}`]],
  );
  return { ...command, options: [...kept, ...added] };
}
