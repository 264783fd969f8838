import {
  type BuildTarget,
  packageToolchain,
  UnavailableError,
  type VariantOptions,
  type Work,
} from '@twinbench/kernel';
import { loadClangKernel } from './clang.js';
import type { Region } from './kernel.js';
import { loadKernel } from './load.js';
import { freshPages } from './pages.js';
import { encodeSteps, type Script, type Step } from './script.js';
import { type Case, checksum, planWorkload, type Workload } from './workload.js';

/** A block, and the call that fills it. */
interface Target {
  bytes(): Uint8Array;
  run(): void;
}

async function toWork(workload: Workload, makeTarget: () => Promise<Target>): Promise<Work> {
  let target = await makeTarget();
  const work = {
    output: () => checksum(target.bytes()),
    repeats: workload.times,
    bytes: workload.bytesPerFill,
  };
  if (!workload.firstTouch) {
    // This writes to every page, so that no page fault is timed.
    target.bytes().fill(workload.background);
    return { ...work, run: target.run };
  }
  const beforeEach = async (): Promise<void> => {
    target = await makeTarget();
  };
  const output = (): number => {
    // Zeros on fresh pages look the same as no fill at all, so the call is made again over paint.
    if (workload.background !== 0) {
      target.bytes().fill(workload.background);
      target.run();
    }
    return work.output();
  };
  return { ...work, beforeEach, output, run: () => target.run() };
}

function replayInJavaScript(bytes: Uint8Array, { start, steps, times }: Script): () => void {
  const words = new Uint32Array(encodeSteps(steps).buffer);
  const lastStep = steps.length - 1;
  return () => {
    for (let i = 0; i < times; i++) {
      const length = words[2 * (i & lastStep)] as number;
      const rest = words[2 * (i & lastStep) + 1] as number;
      const at = start + (rest & 0xffff);
      bytes.fill(rest >>> 16, at, at + length);
    }
  };
}

export function typedArrayFill(params: Case): Promise<Work> {
  const workload = planWorkload(params);
  return toWork(workload, async () => {
    const bytes = freshPages(workload.blockSize);
    return { bytes: () => bytes, run: replayInJavaScript(bytes, workload) };
  });
}

export function kernelFill(
  build: BuildTarget,
  strategy: string,
  inlined = false,
): VariantOptions<Case> {
  async function setup(params: Case): Promise<Work> {
    const workload = planWorkload(params);
    const kernel = await (build === 'wasm-clang' ? loadClangKernel() : loadKernel(build));
    const index = kernel.strategies.indexOf(strategy);
    if (index < 0) throw new UnavailableError(`this CPU cannot run ${strategy}`);

    const warm = (region: Region): Target => ({
      bytes: region.bytes,
      run: region.prepare(index, workload, inlined),
    });
    const cold = (region: Region): Target => {
      const { value, length } = workload.steps[0] as Step;
      return { bytes: region.bytes, run: () => region.fill(index, workload.start, value, length) };
    };
    // Warm blocks start out untouched too, so that all backends get their pages the same way.
    const work = await toWork(workload, async () =>
      (workload.firstTouch ? cold : warm)(await kernel.reserveUntouched(workload.blockSize)),
    );
    return { ...work, toolchain: packageToolchain(import.meta.url, build) };
  }
  return { backend: build === 'native' ? 'native' : 'wasm', setup };
}
