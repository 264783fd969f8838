import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import '../regressions/own-cache.mjs';
import { Command } from 'commander';
import { count } from '../accuracy/repeat.mjs';
import { listBenchmarks, projectFiles } from './project.mjs';
import { summarise } from './summary.mjs';

const TWINBENCH = fileURLToPath(new URL('../../apps/runner/bin/twinbench.js', import.meta.url));
const AUTHOR = ['-c', 'user.name=bench', '-c', 'user.email=bench@example.invalid'];

const program = new Command('pnpm bench:many')
  .description('Checks a project with many vitest benchmarks, a few of which were made slower.')
  .argument('[options...]', 'options for `twinbench check`, after `--`')
  .option('--count <count>', 'benchmarks', count, 200)
  .option('--planted <count>', 'slowdowns, of 10%, 25% and 100% in turn', count, 6)
  .option('--keep', 'leave the project, with its result, in place')
  .parse();
const { count: total, planted, keep } = program.opts();
if (planted > total) program.error('--planted must be no more than --count.');

const benchmarks = listBenchmarks(total, planted);
const cwd = mkdtempSync(join(tmpdir(), 'twinbench-many-'));
const git = (...args) => execFileSync('git', [...AUTHOR, ...args], { cwd });

function write(files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text);
  }
}

try {
  write(projectFiles(benchmarks, false));
  git('init', '--quiet', '--initial-branch=main');
  git('add', '.');
  git('commit', '--quiet', '--no-gpg-sign', '--message=Start');
  write(projectFiles(benchmarks, true));

  const json = join(cwd, '.twinbench/result.json');
  const args = [TWINBENCH, 'check', '--base', 'main', '--json', json, ...program.args];
  const startedAt = performance.now();
  const { status } = spawnSync(process.execPath, args, { cwd, stdio: ['ignore', 2, 2] });
  const seconds = (performance.now() - startedAt) / 1e3;
  if (status === 0 || status === 1)
    console.log(summarise(JSON.parse(readFileSync(json, 'utf8')), benchmarks, seconds));
  else process.exitCode = status ?? 1;
} finally {
  if (keep) console.log(`The project is in ${cwd}.`);
  else rmSync(cwd, { recursive: true, force: true });
}
