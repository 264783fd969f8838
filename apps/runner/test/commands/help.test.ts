import { Command } from 'commander';
import { describe, expect, test, vi } from 'vitest';
import { didYouMean } from '../../dist/model/suggest.js';

// The real program is caught as it is about to parse, so no command that is added can escape.
const parse = vi.spyOn(Command.prototype, 'parseAsync').mockResolvedValue(undefined);
await import('../../dist/commands/main.js');
const program = parse.mock.contexts[0];
parse.mockRestore();

const walk = (command, path) => [
  { command, path, name: ['twinbench', ...path].join(' ') },
  ...command.commands.flatMap((child) => walk(child, [...path, child.name()])),
];
const all = walk(program, []);

/** What the program prints for these arguments. No command's action is run. */
async function answer(args) {
  let printed = '';
  const write = (text) => {
    printed += text;
  };
  for (const { command } of all) command.configureOutput({ writeOut: write, writeErr: write });
  await program.parseAsync(args, { from: 'user' }).catch(() => {});
  return printed;
}
program.hook('preAction', () => Promise.reject(new Error('accepted')));

const mistype = (word) => word + word.at(-1);

test('the walk reaches nested commands', () => {
  expect(all.map(({ name }) => name)).toContain('twinbench history add');
});

describe.each(all)('$name', ({ command, path, name }) => {
  test('has an example in its help', async () => {
    const help = await answer([...path, '--help']);
    expect(help).toMatch(new RegExp(`^Examples?:\\n(.*\\n)*?.*${name}\\b`, 'm'));
  });

  test('suggests each of its commands, options and choices for a slip', async () => {
    const required = command.options.flatMap(({ mandatory, long }) =>
      mandatory ? [long, 'x'] : [],
    );
    const slips = [
      ...command.commands.map((child) => [[], child.name()]),
      ...command.commands.map((child) => [['help'], child.name()]),
      ...command
        .createHelp()
        .visibleOptions(command)
        .map(({ long }) => [required, long]),
      ...command.options.flatMap(({ long, argChoices = [] }) =>
        argChoices.map((choice) => [[long], choice]),
      ),
    ];
    expect(slips.length).toBeGreaterThan(0);
    for (const [before, word] of slips) {
      const printed = await answer([...path, ...before, mistype(word)]);
      expect(printed).toMatch(new RegExp(`Did you mean .*${word}\\b`));
    }
  });
});

test('a slip in a tier, a built-in or an option of the library gets a suggestion too', async () => {
  const { run } = await import('twinbench');
  await expect(run({ wasmTier: 'liftof' })).rejects.toThrow('Did you mean liftoff?');
  await expect(run({ conuters: true })).rejects.toThrow('Did you mean counters?');
  await expect(run('hashmpa')).rejects.toThrow('Did you mean hashmap?');
});

test.each([
  ['HTML', ' Did you mean html?'],
  ['mark', ' Did you mean markdown?'],
  ['pdf', ''],
  ['', ''],
])('%j is answered with %j', (typed, suggestion) => {
  expect(didYouMean(typed, ['html', 'markdown', 'csv'])).toBe(suggestion);
});
