import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { project } from '../commands/project.js';

const ROUNDING = `#include <dlfcn.h>
#include <time.h>
extern "C" int clock_gettime(clockid_t id, timespec* time) {
  static auto real = (int (*)(clockid_t, timespec*))dlsym(RTLD_NEXT, "clock_gettime");
  int status = real(id, time);
  if (id == CLOCK_THREAD_CPUTIME_ID || id == CLOCK_PROCESS_CPUTIME_ID) time->tv_nsec -= time->tv_nsec % 10000000;
  return status;
}`;

test.runIf(process.platform === 'linux')(
  'under a coarse CPU clock, elapsed time is measured',
  () => {
    const user = project({
      'round.cc': ROUNDING,
      'a.bench.mjs': `export default { name: 's', variants: { a: () => () => {
      const end = performance.now() + 0.01;
      while (performance.now() < end);
      return 1;
    } } };`,
    });
    execFileSync('g++', ['-shared', '-fPIC', '-o', 'round.so', 'round.cc', '-ldl'], {
      cwd: user.dir,
    });
    const run = user.measure(['.', '--trials', '2'], { LD_PRELOAD: './round.so' });
    expect(run.variants.a.nsPerCall).toBeGreaterThan(9_000);
    expect(run.result.clock.cpuStepNs).toBe(1e7);
    expect(run.stderr).toContain('CPU clock moves in steps of 10.0 ms');
  },
);

test('finalizers run while a variant is measured', () => {
  const user = project({
    'a.bench.mjs': `import { writeFileSync } from 'node:fs';
      let freed = 0;
      const registry = new FinalizationRegistry(() => freed++);
      export default { name: 's', variants: { a: { nodeOptions: ['--expose-gc'], setup: () => ({
        run() { registry.register({}, 0); gc(); return 1; },
        teardown: () => writeFileSync('freed', String(freed)),
      }) } } };`,
  });
  user.measure(['.', '--trials', '1']);
  expect(Number(user.read('freed'))).toBeGreaterThan(0);
});
