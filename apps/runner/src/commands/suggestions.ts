import { type Command, InvalidArgumentError } from 'commander';
import { didYouMean } from '../model/suggest.js';

/** Commander suggests commands and options by itself, but not a value's choices, nor after `help`. */
export function suggestChoices(command: Command): void {
  for (const input of [...command.options, ...command.registeredArguments]) {
    const { argChoices, parseArg } = input;
    if (!argChoices || !parseArg) continue;
    input.argParser((value: string, previous: unknown) => {
      try {
        return parseArg(value, previous);
      } catch (error) {
        if (error instanceof InvalidArgumentError) error.message += didYouMean(value, argChoices);
        throw error;
      }
    });
  }
  command.addHelpText('after', ({ error }) => {
    const [verb, topic] = command.args;
    const names = command.commands.map((subcommand) => subcommand.name());
    return error && verb === 'help' ? didYouMean(topic, names).replace(' ', '\n') : '';
  });
  for (const subcommand of command.commands) suggestChoices(subcommand);
}
