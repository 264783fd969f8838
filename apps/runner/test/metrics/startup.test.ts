import { manualClock } from '@twinbench/clock';
import { expect, onTestFinished, test } from 'vitest';
import { StartupTimer } from '../../dist/worker/meters/metrics/startup.js';
import { Meter } from '../../dist/worker/meters/time.js';

const MS = 1e6;

function plant(readUsage = (_) => undefined) {
  const clock = manualClock();
  const { Module, Instance } = WebAssembly;
  const taking = (ms) =>
    class {
      constructor() {
        clock.advance(ms * MS);
      }
    };
  Object.assign(WebAssembly, { Module: taking(30), Instance: taking(4) });
  onTestFinished(() => void Object.assign(WebAssembly, { Module, Instance }));
  const timer = new StartupTimer(new Meter(clock, 1, () => readUsage(clock)), clock);
  return timer.time({
    importSuite: async () => clock.advance(10 * MS),
    async setUp() {
      clock.advance(5 * MS);
      timer.imports.begin();
      timer.imports.begin();
      clock.advance(7 * MS);
      timer.imports.end();
      new WebAssembly.Instance(new WebAssembly.Module());
      timer.imports.end();
    },
    call: async () => clock.advance(2 * MS),
  });
}

test('start-up is split into parts that add up, wherever the imports and the compiling happen', async () => {
  expect(await plant()).toEqual({
    value: 58 * MS,
    atImport: 10 * MS,
    parts: {
      importNs: 17 * MS,
      compileNs: 30 * MS,
      instantiateNs: 4 * MS,
      setupNs: 5 * MS,
      firstCallNs: 2 * MS,
    },
  });
});

test('the time for which other programs had the CPU is no part of it', async () => {
  const halfTheCpu = (clock) => ({
    elapsedNs: clock.now(),
    threadCpuNs: clock.now() / 2,
    runQueueNs: clock.now() / 2,
    otherCpuNs: 0,
    waits: 0,
  });
  const { value, parts } = await plant(halfTheCpu);
  expect([value, parts.compileNs]).toEqual([29 * MS, 15 * MS]);
});
