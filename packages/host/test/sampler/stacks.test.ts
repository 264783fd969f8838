import { execFileSync } from 'node:child_process';
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { findSymbols } from '../../dist/sampler/symbols.js';
import { skipNative } from '../addon.js';
import { buildWorkloads, inChild, PROFILE, scratch } from './child.js';

const dir = scratch();
const built = join(dir, 'workloads.node');
const NESTED = ['work::spin', 'work::Box<int>::middle', 'work::nested', 'work::call'];

const samplesOf = (work, path = built, options = '{}') =>
  inChild(path, `return (await profile(${work}, ${options})).samples`);
const names = ({ frames }) => frames.map(({ name }) => name);

function commonest(lists) {
  const counts = new Map();
  for (const key of lists.map((list) => JSON.stringify(list))) {
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return JSON.parse([...counts].sort((a, b) => b[1] - a[1])[0][0]);
}

function offsetsByNm(wanted) {
  const lines = execFileSync('nm', ['-C', built], { encoding: 'utf8' }).split('\n');
  return wanted.map((name) =>
    Number.parseInt(
      lines.find((line) => line.includes(` ${name}(`)),
      16,
    ),
  );
}

function copyOfAddon(name) {
  copyFileSync(built, join(dir, name));
  return join(dir, name);
}

describe.skipIf(skipNative)('the native sampler', { timeout: 60_000 }, () => {
  beforeAll(() => buildWorkloads(built), 60_000);

  test('gives the stack from the addon out to Node, at the times of V8’s samples', () => {
    const { samples, v8 } = inChild(built, 'return profile(addon.nested)');
    const own = samples.filter(({ otherThread }) => !otherThread);
    const frames = commonest(own.map((sample) => sample.frames));
    const offsets = offsetsByNm(NESTED);
    expect(frames.slice(0, 4)).toEqual(
      NESTED.map((name, i) => ({ name, library: built, offset: offsets[i] })),
    );
    expect(frames[4].name).toMatch(/^v8impl::.*FunctionCallbackWrapper::Invoke$/);
    expect(own.flatMap(names).filter((name) => name?.startsWith('Builtins_'))).toEqual([]);

    let atUs = v8.startTime;
    const v8Us = v8.timeDeltas.map((delta) => (atUs += delta));
    const matched = own.filter(({ atNs }) => v8Us.some((us) => Math.abs(us - atNs / 1000) < 20));
    expect(matched.length).toBeGreaterThan(0.8 * own.length);
  });

  test('gives no frames in JavaScript, and keeps no more samples than asked', () => {
    const work =
      '() => { for (let i = 0; i < 3e6; i++) globalThis.sum = (globalThis.sum + i) & 255; }';
    const own = samplesOf(work, built, '{ maxSamples: 20 }').filter(
      (sample) => !sample.otherThread,
    );
    expect(own).toHaveLength(20);
    expect(commonest(own.map(names))).toEqual([]);
  });

  test.each([
    ['libc’s memcpy', 'copy', [expect.stringMatching(/mem(cpy|move)/), 'work::copy', 'work::call']],
    ['a large, realigned frame', 'largeFrame', ['work::spin', 'work::large_frame', 'work::call']],
    ['deep recursion', 'deep', ['work::spin', ...Array(255).fill('work::descend')]],
    ['a stack that is not the thread’s', 'coroutine', NESTED.slice(0, 3)],
  ])('unwinds %s', (_, work, expected) => {
    const stack = commonest(samplesOf(`addon.${work}`).map(names));
    expect(stack.slice(0, expected.length)).toEqual(expected);
  });

  test('finds the thrower under the C++ runtime', () => {
    const samples = samplesOf('() => { for (let i = 0; i < 200; i++) addon.throwing(); }');
    const thrown = samples.map(names).filter((stack) => stack.includes('__cxa_throw'));
    const callers = commonest(thrown.map((stack) => stack.slice(stack.indexOf('__cxa_throw'))));
    expect(callers.slice(1, 4)).toEqual(['work::fail', 'work::throwing', 'work::call']);
  });

  test('samples libuv’s pool, with weights that do not exceed the CPU time', () => {
    const { samples, cpuUs } = inChild(
      built,
      `await addon.pooled();
      const { samples } = await profile(addon.pooled, { cpuMs: 400 });
      return { samples, cpuUs: process.cpuUsage().user + process.cpuUsage().system };`,
    );
    const others = samples.filter(({ otherThread }) => otherThread);
    expect(commonest(others.map(names)).slice(0, 2)).toEqual(['work::spin', 'work::on_pool']);
    const weightUs = others.reduce((sum, { cpuNs }) => sum + cpuNs / 1000, 0);
    expect(weightUs).toBeGreaterThan(100_000);
    expect(weightUs).toBeLessThan(cpuUs);
  });

  test.each([
    ['stripped', (path) => execFileSync('strip', [path]), ''],
    ['replaced', () => {}, 'fs.rmSync(path); fs.copyFileSync(process.execPath, path);'],
  ])('tells the functions of a %s addon apart, without names', (kind, prepare, change) => {
    const path = copyOfAddon(`${kind}.node`);
    prepare(path);
    const samples = samplesOf('addon.nested', path, `{ beforeAnalysis() { ${change} } }`);
    expect(commonest(samples.map(({ frames }) => frames.slice(0, 4)))).toEqual(
      offsetsByNm(NESTED).map((offset) => ({ library: path, offset })),
    );
  });

  test('survives an addon that is cut short while it is loaded', () => {
    // The process could not run the addon's destructors, so it ends without them.
    const body = `const { samples } = await profile(addon.nested, { beforeAnalysis: () => fs.truncateSync(path) });
      fs.writeFileSync(path + '.json', JSON.stringify(samples));
      process.kill(process.pid, 'SIGKILL');`;
    const path = copyOfAddon('cut.node');
    expect(() => inChild(path, body)).toThrow(expect.objectContaining({ signal: 'SIGKILL' }));
    const samples = JSON.parse(readFileSync(`${path}.json`, 'utf8'));
    expect(commonest(samples.map(({ frames }) => frames))).toEqual([
      { library: path, offset: expect.any(Number) },
    ]);
  });

  test('a corrupt symbol table gives at most one name for each address', () => {
    const intact = readFileSync(built);
    const addresses = offsetsByNm(NESTED).sort((a, b) => a - b);
    const find = (bytes) =>
      findSymbols(
        (at, length) => bytes.subarray(at, at + length),
        addresses,
        () => undefined,
      );
    expect(find(intact).size).toBe(4);
    // The file's header is at its start, and its symbols and section headers at its end.
    const position = fc.oneof(
      fc.nat(63),
      fc.integer({ min: intact.length - 6000, max: intact.length }),
    );
    fc.assert(
      fc.property(
        fc.array(fc.tuple(position, fc.nat(255)), { size: 'large' }),
        position,
        (edits, end) => {
          const bytes = Buffer.from(intact);
          for (const [at, value] of edits) bytes[at] = value;
          for (const file of [bytes, bytes.subarray(0, end)]) {
            expect(addresses).toEqual(expect.arrayContaining([...find(file).keys()]));
          }
        },
      ),
    );
  });

  test('works in a worker thread, and after one that ended without stopping it', () => {
    const stacks = inChild(
      built,
      `const run = (code) => new Promise((resolve, reject) => {
        const source = \`import('${PROFILE}').then(async ({ profile, startV8, startNativeSampler }) => {
          const addon = require(\${JSON.stringify(path)});
          require('node:worker_threads').parentPort.postMessage(await (async () => { \${code} })());
        })\`;
        const worker = new Worker(source, { eval: true, execArgv: [] }).on('error', reject);
        worker.on('message', (value) => worker.terminate().then(() => resolve(value)));
      });
      await run('await startV8(); startNativeSampler({ maxSamples: 99 }); addon.deep();');
      return run('return (await profile(addon.nested)).samples');`,
    );
    expect(commonest(stacks.map(names)).slice(0, 4)).toEqual(NESTED);
  });

  test('starts and stops many times, in either order with V8', () => {
    const samples = inChild(
      built,
      `for (let i = 0; i < 20; i++) {
        const stopV8 = await startV8();
        const pending = addon.pooled();
        for (let j = 0; j < 10; j++) {
          const sampler = startNativeSampler({ maxSamples: 2 });
          addon.nested();
          if (j === 9 && i % 2) await stopV8();
          sampler.stop();
          sampler.stop();
        }
        if (i % 2 === 0) await stopV8();
        await pending;
      }
      return (await profile(addon.nested)).samples;`,
    );
    expect(commonest(samples.map(names)).slice(0, 4)).toEqual(NESTED);
  });

  test('says why it cannot start', () => {
    const body = `const start = (maxSamples = 1) => startNativeSampler({ maxSamples }).reason ?? 'started';
      const early = start();
      await startV8();
      return [early, start(2 ** 40), start(), start()];`;
    expect(inChild(built, body)).toEqual([
      "V8's CPU profiler is not running",
      `there is no memory for ${2 ** 40} native stacks`,
      'started',
      'a native sampler is already running',
    ]);
    expect(inChild(built, body, { TWINBENCH_NO_NATIVE: '1' })[0]).toMatch(/need the addon/);
  });
});
