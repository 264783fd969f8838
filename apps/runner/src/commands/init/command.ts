import { basename, resolve } from 'node:path';
import type { Command } from 'commander';
import { UsageError } from '../../model/usage-error.js';

export function addInitCommand(program: Command): void {
  program
    .command('init')
    .description('start a project with a kernel in AssemblyScript and C++')
    .argument('<folder>', 'where to make it; nothing there is overwritten')
    .addHelpText('after', '\nExample:\n  twinbench init my-kernel')
    .action(async (folder: string) => {
      if (folder === '') throw new UsageError('The folder has no name. For this one, write a dot.');
      const { plain } = await import('../../report/terminal/layout.js');
      const { projectFiles } = await import('./project.js');
      const { writeNewFiles } = await import('./write-new.js');
      const files = await projectFiles(basename(resolve(folder)));
      writeNewFiles(folder, files);
      const indented = (lines: string[]): string => lines.map((line) => `  ${line}`).join('\n');
      console.log(`Made in ${plain(folder)}:\n${indented([...files.keys()].sort())}\n`);
      const steps = ['npm install', 'npm run build', 'npm test', 'npm run bench'];
      console.log(`Next, in that folder:\n${indented(steps)}`);
    });
}
