// Builds, then is `twinbench run`, in one process so that a signal to pnpm can reach the run.
import './build-quietly.mjs';

if (!process.exitCode) {
  // A shell between pnpm and this process may die of the signal without passing it on.
  const { ppid } = process;
  const orphaned = setInterval(() => {
    if (process.ppid === ppid) return;
    clearInterval(orphaned);
    process.kill(process.pid, 'SIGTERM');
  }, 1_000).unref();
  // pnpm has moved to the root, but the user's paths are from where the command was typed.
  process.chdir(process.env.INIT_CWD ?? '.');
  // npm's habit of `--` before the options would make them all file names.
  const args = process.argv.slice(2).filter((arg, index) => index > 0 || arg !== '--');
  process.argv.splice(2, Infinity, 'run', ...args);
  await import('../apps/runner/bin/twinbench.js');
}
