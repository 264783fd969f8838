import { basename, resolve } from 'node:path';
import { type Command, Option } from 'commander';
import { UsageError } from '../../model/usage-error.js';
import type { Language } from './project.js';

const LANGUAGES: Language[] = ['assemblyscript', 'cpp'];

export function addInitCommand(program: Command): void {
  program
    .command('init')
    .description('start a project with a kernel for WASM and native')
    .argument('<folder>', 'where to make it; nothing there is overwritten')
    .addOption(
      new Option('--language <name>', 'of the WASM side; with cpp, one source serves both')
        .choices(LANGUAGES)
        .default(LANGUAGES[0]),
    )
    .addHelpText(
      'after',
      '\nExamples:\n  twinbench init my-kernel\n  twinbench init my-kernel --language cpp',
    )
    .action(async (folder: string, { language }: { language: Language }) => {
      if (folder === '') throw new UsageError('The folder has no name. For this one, write a dot.');
      const { plain } = await import('../../report/terminal/layout.js');
      const { projectFiles } = await import('./project.js');
      const { writeNewFiles } = await import('./write-new.js');
      const files = await projectFiles(basename(resolve(folder)), language);
      writeNewFiles(folder, files);
      const indented = (lines: string[]): string => lines.map((line) => `  ${line}`).join('\n');
      console.log(`Made in ${plain(folder)}:\n${indented([...files.keys()].sort())}\n`);
      const steps = ['npm install', 'npm run build', 'npm test', 'npm run bench'];
      console.log(`Next, in that folder:\n${indented(steps)}`);
    });
}
