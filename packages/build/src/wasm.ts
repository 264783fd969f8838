import { existsSync } from 'node:fs';
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { BuildError } from './build-error.js';

export const WASM_ENTRY = 'assembly/index.ts';

// Kernels manage linear memory themselves, so they carry no collector and import no `abort`.
const FLAGS = [
  '--optimizeLevel=3',
  '--shrinkLevel=0',
  '--enable=simd',
  '--runtime=stub',
  '--use=abort=',
  '--noAssert',
];

/**
 * Writes the name section, by which profilers name functions. `--debug` would too, but it also
 * reaches the compiler and the optimiser. This tells only the writer, once the code is final.
 */
class KeepNames {
  /** The compiler puts it on the prototype. */
  declare binaryen: { setDebugInfo(on: boolean): void };

  afterCompile(module: { emitBinary(...args: unknown[]): unknown }): void {
    const emit = module.emitBinary.bind(module);
    module.emitBinary = (...args) => {
      this.binaryen.setDebugInfo(true);
      try {
        return emit(...args);
      } finally {
        this.binaryen.setDebugInfo(false);
      }
    };
  }
}

/** Compiles `assembly/index.ts` in `dir` to `wasm/kernel.wasm`, with its text form beside it. */
export async function buildWasm(dir: string): Promise<void> {
  if (!existsSync(join(dir, WASM_ENTRY))) {
    throw new BuildError(`${join(dir, WASM_ENTRY)} does not exist. It is the module's entry.`);
  }
  const out = join(dir, 'wasm');
  // A failed build must not leave the previous module to be measured in its place.
  for (const file of ['kernel.wasm', 'kernel.wat', 'build.json']) {
    await rm(join(out, file), { force: true });
  }
  await mkdir(out, { recursive: true });

  // Loading the compiler takes a second, which native builds should not pay.
  const asc = await import('assemblyscript/asc');
  const { error, stderr } = await asc.main(
    [
      WASM_ENTRY,
      `--baseDir=${resolve(dir)}`,
      '--outFile=wasm/kernel.wasm',
      '--textFile=wasm/kernel.wat',
      ...FLAGS,
    ],
    { transforms: [KeepNames as never] },
  );
  if (error) throw new BuildError(`${stderr.toString()}${WASM_ENTRY} did not compile.`);
  process.stderr.write(stderr.toString());
  const toolchain = { compiler: `AssemblyScript ${asc.version}`, flags: FLAGS };
  await writeFile(join(out, 'build.json'), `${JSON.stringify(toolchain)}\n`);
}
