import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { BIN } from '../apps/runner/test/commands/project.ts';

interface Entry {
  term: string;
  meaning: string;
}

interface Help {
  usage: string;
  description: string;
  options: Entry[];
  commands: string[];
}

/** Every command and its options as Markdown, from what `--help` prints. */
export async function commandReference(): Promise<string> {
  const helps = await helpsUnder([]);
  const describedBy = new Map<string, string>();
  return helps.map((help) => section(help, describedBy)).join('\n');
}

async function helpsUnder(path: string[]): Promise<Help[]> {
  const { stdout } = await promisify(execFile)(process.execPath, [BIN, ...path, '--help']);
  const help = parseHelp(stdout);
  // Only the action calls the steps of `github`, and its inputs have a page of their own.
  if (help.commands.length === 0 || path[0] === 'github') return [help];
  return (await Promise.all(help.commands.map((name) => helpsUnder([...path, name])))).flat();
}

function parseHelp(text: string): Help {
  const [usage = '', description = '', ...blocks] = text.split('\n\n');
  const entries = (title: string) => entriesOf(blocks.find((block) => block.startsWith(title)));
  return {
    usage: usage.replace('Usage: twinbench ', '').replace(' [options]', ''),
    description: description.replaceAll('\n', ' '),
    options: entries('Options:').filter(({ term }) => term !== '-h, --help'),
    commands: entries('Commands:')
      .map(({ term }) => term.replace(/ .*/, ''))
      .filter((name) => name !== 'help'),
  };
}

function entriesOf(block = ''): Entry[] {
  const unwrapped = block.trim().replace(/\n {3,}/g, ' ');
  return [...unwrapped.matchAll(/^ {2}(.+?) {2,}(.+)$/gm)].map(([, term = '', meaning = '']) => ({
    term,
    meaning,
  }));
}

function asMarkdown(meaning: string): string {
  // Below the help of `report` are its formats, which have a page of their own here.
  return meaning
    .replace(/(?<![\w`])--[a-z-]+/g, '`$&`')
    .replace('see below', 'see [Reports](reports.md)');
}

/** An option is described once. `describedBy` has the command under which each line stands. */
function section({ usage, description, options }: Help, describedBy: Map<string, string>): string {
  const name = usage.replace(/ [<[].*/, '');
  const own: string[] = [];
  const shared = new Map<string, string[]>();
  for (const { term, meaning } of options) {
    const line = `- \`${term}\`: ${asMarkdown(meaning)}\n`;
    const earlier = describedBy.get(line);
    if (earlier) {
      shared.set(earlier, [...(shared.get(earlier) ?? []), `\`${term.replace(/ .*/, '')}\``]);
    } else {
      describedBy.set(line, name);
      own.push(line);
    }
  }
  const borrowed = [...shared].map(([from, flags]) => `- As in \`${from}\`: ${flags.join(', ')}\n`);
  const list = [...own, ...borrowed].join('');
  return `## ${name}\n\n\`twinbench ${usage}\`: ${description}.\n${list && `\n${list}`}`;
}
