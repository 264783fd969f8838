import { expect, test } from 'vitest';
import { project } from '../commands/project.js';

// A new WASM memory is never recycled, so each 64 KiB page that is touched faults once.
const SUITE = `const cell = new Int32Array(new SharedArrayBuffer(4));
function touch() {
  const bytes = new Uint8Array(new WebAssembly.Memory({ initial: 16 }).buffer);
  for (let page = 0; page < 16; page++) bytes[page * 65536] = 1;
  return 1;
}
export default { name: 'counted', verify: false, variants: {
  touch: () => ({ run: () => touch() + touch(), repeats: 2 }),
  sleep: () => ({ beforeEach: touch, run: () => Atomics.wait(cell, 0, 0, 1) }),
} };`;

test.skipIf(process.platform !== 'linux').each([
  ['with', {}],
  ['without', { TWINBENCH_NO_NATIVE: '1' }],
])('faults and switches are counted per call %s the addon', (_, env) => {
  const { variants, stdout } = project({ 'a.bench.mjs': SUITE }).measure(['.', '--counters'], env);
  const { touch, sleep } = variants;
  expect(touch.counters.pageFaults).toBeGreaterThan(15);
  expect(touch.counters.pageFaults).toBeLessThan(30);
  expect(sleep.counters.pageFaults).toBeLessThan(8);
  expect(sleep.counters.contextSwitches).toBeGreaterThan(0.5);
  expect(stdout).toMatch(/per call.*page faults +switches/);
  if ('cycles' in touch.counters) expect(touch.counters.cycles).toBeGreaterThan(0);
  else expect(stdout).toContain('No cycles');
});
