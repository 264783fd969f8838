import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { type Folder, installed } from './user.js';

const WITH_ADDONS = ['boundary-bench', 'clock', 'hashmap-bench', 'host', 'memset-bench'].map(
  (name) => `@twinbench/${name}`,
);

// Goes through every addon, and every choice of instructions in it.
const TOUR = `import boundary from '@twinbench/boundary-bench/suites';
import { monotonicClock, tscClock } from '@twinbench/clock';
import { loadHashmap } from '@twinbench/hashmap-bench';
import { HASHERS } from './node_modules/@twinbench/hashmap-bench/dist/hashers.js';
import { lockFile } from '@twinbench/host';
import { loadMemset } from '@twinbench/memset-bench';

const { createMap, hash } = await loadHashmap({ backend: 'native' });
const bytes = Uint8Array.from({ length: 5000 }, (_, index) => index);
const keys = Uint32Array.from(bytes.keys());
const hashers = HASHERS.map((hasher) => {
  const map = createMap({ hasher });
  map.setMany(keys, keys);
  return [hasher, String(hash(hasher, bytes, 1)), map.getMany(keys, new Uint32Array(5000))];
});

const { allocate, strategies } = await loadMemset({ backend: 'native' });
const block = allocate(100_000);
const filled = strategies.every((strategy, value) =>
  [1, 40, 300, 5000, 99_999].every((length) => {
    block.fill(value + 1, 1, length, strategy);
    return block.bytes[length] === value + 1;
  }),
);

const crossed = (await boundary[0].variants.native.setup({ call: 'callback' })).run();

(await lockFile('tour.lock')).release();
tscClock().now();
export default JSON.stringify({ hashers, filled, crossed, clock: monotonicClock().source });`;

const PRINT_TOUR = [
  '--input-type=module',
  '-e',
  "console.log((await import('./tour.js')).default)",
];

let user: Folder;
let onMainThread: string;
beforeAll(async () => {
  user = await installed(WITH_ADDONS, 'npm', '--offline');
  user.write('tour.js', TOUR);
  onMainThread = await user.run('node', ...PRINT_TOUR);
  expect(JSON.parse(onMainThread)).toMatchObject({
    hashers: expect.arrayContaining([['fx', expect.any(String), 5000]]),
    filled: true,
    crossed: (256 * 257) / 2,
    clock: expect.not.stringContaining('performance'),
  });
});

test('the addons load in worker threads, at once and in turn, with or without the main thread', async () => {
  user.write(
    'worker.js',
    "import tour from './tour.js'; import { parentPort } from 'node:worker_threads'; parentPort.postMessage(tour);",
  );
  user.write(
    'threads.js',
    `import { once } from 'node:events';
    import { Worker } from 'node:worker_threads';
    async function inWorker() {
      await once(new Worker('./worker.js').on('message', console.log), 'exit');
    }
    await inWorker();
    await Promise.all([inWorker(), inWorker()]);
    await import('./tour.js');
    await inWorker();`,
  );
  expect(await user.run('node', 'threads.js')).toBe(onMainThread.repeat(4));
});

const lacksQemu = spawnSync('qemu-x86_64', ['--version']).status !== 0;

test.skipIf(process.arch !== 'x64' || (lacksQemu && !process.env.CI))(
  'the addons give the same answers on a CPU with no SSE4 or AVX',
  async () => {
    const emulated = await user.run(
      'qemu-x86_64',
      '-cpu',
      'qemu64',
      process.execPath,
      ...PRINT_TOUR,
    );
    expect(emulated).toBe(onMainThread);
  },
);

test('with no prebuild, each package falls back and says why, and its advice works', async () => {
  const bare = await installed([...WITH_ADDONS, '@twinbench/build']);
  for (const name of WITH_ADDONS) {
    rmSync(bare.path(`node_modules/${name}/prebuilds`), { recursive: true });
  }
  bare.write(
    'ask.js',
    `import { bestClock } from '@twinbench/clock';
    import { loadHashmap } from '@twinbench/hashmap-bench';
    import { lockFile } from '@twinbench/host';
    import { loadMemset } from '@twinbench/memset-bench';
    const message = (error) => error.message;
    const ask = async (load) => ({ ...(await load()), byName: await load({ backend: 'native' }).catch(message) });
    console.log(JSON.stringify({
      hashmap: await ask(loadHashmap),
      memset: await ask(loadMemset),
      clock: bestClock().reason,
      lock: await lockFile('a.lock').then(() => 'locked', message),
    }));`,
  );
  const command = (folder) =>
    `twinbench-build native --dir "${bare.path(`node_modules/@twinbench/${folder}`)}"`;
  const advice = (folder) =>
    expect.stringContaining(
      `not built for ${process.platform}-${process.arch}; run ${command(folder)}`,
    );
  const kernel = (folder) => ({
    backend: 'wasm',
    fallbackReason: advice(folder),
    byName: advice(folder),
  });
  expect(JSON.parse(await bare.run('node', 'ask.js'))).toMatchObject({
    hashmap: kernel('hashmap-bench'),
    memset: kernel('memset-bench'),
    clock: advice('clock'),
    lock: advice('host'),
  });

  await bare.run('sh', '-c', `node_modules/.bin/${command('host')}`);
  expect(JSON.parse(await bare.run('node', 'ask.js')).lock).toBe('locked');
});
