import { expect, test } from 'vitest';
import { nodeRuntime } from '../../dist/runtimes/node/runtime.js';
import { supervise } from '../../dist/system/processes/supervisor.js';
import { project } from '../commands/project.js';

// Two functions, `a` and `b`, that return 1 and 2.
const MODULE = [
  ...[0, 97, 115, 109, 1, 0, 0, 0],
  ...[1, 5, 1, 96, 0, 1, 127],
  ...[3, 3, 2, 0, 0],
  ...[7, 9, 2, 1, 97, 0, 0, 1, 98, 0, 1],
  ...[10, 11, 2, 4, 0, 65, 1, 11, 4, 0, 65, 2, 11],
];

test('a WASM function is compiled on its first call, and the runner is told', async () => {
  const user = project({
    'a.bench.mjs': `export default { name: 's', variants: { a() {
      const { a, b } = new WebAssembly.Instance(new WebAssembly.Module(Uint8Array.of(${MODULE}))).exports;
      let calls = 0;
      return () => (++calls < 15 ? a() : b());
    } } };`,
  });
  await supervise({}, async (supervisor) => {
    const worker = nodeRuntime({ wasmTier: 'turbofan', timeout: 60 }, supervisor).startWorker({});
    const file = user.path('a.bench.mjs');
    await worker.call('load', {
      file,
      suiteIndex: 0,
      variant: 'a',
      name: 'a',
      params: {},
      seed: 1,
    });
    await worker.call('setUp', {});
    await worker.call('firstCall', { keepResult: false });
    const compiled = [];
    for (let slice = 0; slice < 3; slice++) {
      await worker.call('watchCompiler', { on: true });
      await worker.call('slice', { callsPerBatch: 10, batches: 1, durationNs: 0, leadIn: 0 });
      await worker.call('watchCompiler', { on: false });
      compiled.push(worker.hasCompiled);
    }
    await worker.close();
    expect(compiled).toEqual([false, true, false]);
    expect(worker.printed).toBe('');
  });
});
