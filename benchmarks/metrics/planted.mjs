// Variants whose allocation, memory, start-up and size are known from how they are written.

import { randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

const MB = 1e6;
// A slot of an array is a pointer: Node does not compress them.
const SLOT = 8;
// A Buffer's bytes, and the object on the heap that stands for them.
const POOLED = 2_048 + 96;

const touch = (bytes) => `Buffer.alloc(${bytes}, 1)`;
const holding = (code) => `() => { const held = ${code}; return () => held.length; }`;
// Each child is `dd`, whose own memory beside its block is about 1 MB.
const dd = (bytes) => `'dd', ['if=/dev/zero', 'of=/dev/null', 'bs=${bytes}', 'count=4']`;
const busy = (ms) => `for (const end = cpuMs() + ${ms}; cpuMs() < end; );`;

/** By metric, then by variant: its truth, and the source of its set-up. */
export const PLANTED = {
  allocation: {
    nothing: [0, '() => { let n = 1; return () => (n = (Math.imul(n, 31) + 7) & 0xffff); }'],
    array: [1_000 * SLOT, '() => () => new Array(1000)'],
    'array of a third of a page': [11_500 * SLOT, '() => () => new Array(11_500)'],
    'large object': [100_000 * SLOT, '() => () => new Array(100_000)'],
    ArrayBuffer: [100_000, '() => () => new Uint8Array(100_000)'],
    'huge ArrayBuffer': [40 * MB, `() => () => new Uint8Array(${40 * MB})`],
    'pooled allocUnsafe': [POOLED, '() => () => Buffer.allocUnsafe(2048)'],
    'pooled from': [POOLED, '() => { const b = Buffer.alloc(2048); return () => Buffer.from(b); }'],
    'one call in 100': [
      1_000 * SLOT,
      '() => { let n = 0; return () => (++n % 100 ? n : new Array(100_000)); }',
    ],
    async: [10_000 * SLOT, '() => async () => { await 0; return new Array(10_000); }'],
    repeats: [
      1_000 * SLOT,
      '() => ({ repeats: 10, run() { for (let i = 0; i < 10; i++) globalThis.kept = new Array(1000); } })',
    ],
    'beside a beforeEach': [
      POOLED,
      `() => ({ run: () => Buffer.allocUnsafe(2048),
        beforeEach() { globalThis.kept = [Buffer.allocUnsafe(2048), new Array(5000), new Uint8Array(50_000)]; } })`,
    ],
    'array beside a beforeEach': [
      11_500 * SLOT,
      '() => ({ run: () => new Array(11_500), beforeEach() { globalThis.kept = new Array(11_500); } })',
    ],
    'array beside an async beforeEach': [
      11_000 * SLOT,
      '() => ({ run: () => new Array(11_000), async beforeEach() { await 0; globalThis.kept = new Array(5000); } })',
    ],
    'array in a slow call, beside a beforeEach': [
      11_500 * SLOT,
      `() => { const cell = new Int32Array(new SharedArrayBuffer(4));
        return { run() { Atomics.wait(cell, 0, 0, 1); return new Array(11_500); },
          beforeEach() { globalThis.kept = new Array(11_500); } }; }`,
    ],
    'array in a slow call': [
      11_000 * SLOT,
      `() => { const cell = new Int32Array(new SharedArrayBuffer(4));
        return () => { Atomics.wait(cell, 0, 0, 4); return new Array(11_000); }; }`,
    ],
    'small objects': [40, '() => { let n = 0; return () => ({ a: n++ & 255, b: 1 }); }'],
  },
  memory: {
    nothing: [0, '() => () => 1'],
    Buffer: [64 * MB, holding(touch(64 * MB))],
    'WASM memory': [
      1_000 * 65_536,
      holding('new Uint8Array(new WebAssembly.Memory({ initial: 1000 }).buffer).fill(1)'),
    ],
    // scrypt mallocs 128 × N × r bytes, and frees them before it returns.
    'malloc, freed again': [
      128 * 65_536 * 8,
      `async () => { (await import('node:crypto')).scryptSync('a', 'b', 8, { N: 65_536, maxmem: 1e9 }); return () => 1; }`,
    ],
    'a child that has ended': [
      128 * MB,
      `() => { const held = ${touch(64 * MB)}; spawnSync(${dd(64 * MB)}); return () => held.length; }`,
    ],
    'two children in turn': [
      64 * MB,
      `() => { spawnSync(${dd(64 * MB)}); spawnSync(${dd(64 * MB)}); return () => 1; }`,
    ],
  },
  startup: {
    import: [40e6, `async () => { await import('./slow.ts'); return () => 1; }`],
    'set-up': [30e6, `() => { ${busy(30)} return () => 1; }`],
    'first call': [
      50e6,
      `() => { let isFirst = true; return () => { if (isFirst) ${busy(50)} isFirst = false; return 1; }; }`,
    ],
  },
  size: {
    imported: [100_000, `async () => { await import('./imported.mjs'); return () => 1; }`],
    required: [200_000, `() => { require('./required.cjs'); return () => 1; }`],
    '.wasm': [300_000, `() => { compile(readFileSync(near('module.wasm'))); return () => 1; }`],
    'WASM by another name': [
      400_000,
      `async () => { compile(await readFile(near('module.bin'))); return () => 1; }`,
    ],
    inlined: [400_000, `async () => { await import('./inlined.mjs'); return () => 1; }`],
    'data, which is no code': [
      100_000,
      `async () => { readFileSync(near('data.txt')); await import('./imported.mjs'); return () => 1; }`,
    ],
  },
};

const CPU_MS =
  'const cpuMs = () => { const t = process.cpuUsage(); return (t.user + t.system) / 1e3; };';
const HEAD = `import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
const require = createRequire(import.meta.url);
const near = (name) => new URL(name, import.meta.url);
const compile = (bytes) => new WebAssembly.Module(bytes);
`;

/** A valid module of exactly this size: the header, and one custom section of random bytes. */
function wasmOf(bytes) {
  const size = bytes - 12;
  const length = [(size & 127) | 128, ((size >> 7) & 127) | 128, size >> 14];
  const head = Buffer.from([0, 97, 115, 109, 1, 0, 0, 0, 0, ...length, 0]);
  return Buffer.concat([head, randomBytes(size - 1)]);
}

const scriptOf = (bytes) => `//${'x'.repeat(bytes - 2)}`;

/** Writes one metric's suite into a folder, with the files that it loads, and gives its path. */
export function writePlanted(folder, metric) {
  const variants = Object.entries(PLANTED[metric]).map(
    ([name, [, setup]]) => `${JSON.stringify(name)}: ${setup},`,
  );
  const files = {
    [`${metric}.bench.mjs`]: `${metric === 'startup' ? CPU_MS : HEAD}\nexport default { name: '${metric}', verify: false, variants: {\n${variants.join('\n')}\n} };`,
    'slow.ts': `${CPU_MS}\n${busy(40)}\nexport const done: boolean = true;`,
    'imported.mjs': scriptOf(100_000),
    'required.cjs': scriptOf(200_000),
    'module.wasm': wasmOf(300_000),
    'module.bin': wasmOf(400_000),
    'inlined.mjs': `new WebAssembly.Module(Buffer.from('${wasmOf(300_000).toString('base64')}', 'base64'));`,
    'data.txt': 'x'.repeat(500_000),
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return join(folder, `${metric}.bench.mjs`);
}
