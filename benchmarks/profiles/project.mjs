// A project in which a call runs five functions, written in each of the three languages. They take
// from a tenth to a third of the call. Each step of a loop needs the last one's result.
const STEPS = { parse: 3_000, validate: 1_000, order: 2_500, digest: 1_500, render: 2_000 };

export const FUNCTIONS = Object.keys(STEPS);
export const SUITES = ['javascript', 'assemblyscript', 'c++'];

const SUITE = `import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const suite = (name, load) => ({
  name,
  // More steps give another number.
  verify: false,
  variants: {
    async all() {
      const all = await load();
      let x = 1;
      return () => (x = all(x));
    },
  },
});

export default [
  suite('javascript', async () => (await import('./steps.ts')).all),
  suite('assemblyscript', async () => {
    const bytes = readFileSync(new URL('./wasm/kernel.wasm', import.meta.url));
    return (await WebAssembly.instantiate(bytes)).instance.exports.all;
  }),
  suite('c++', () => {
    const target = process.platform + '-' + process.arch;
    return createRequire(import.meta.url)('./prebuilds/' + target + '/addon.node').all;
  }),
];
`;

/** The project's files, with `added` times the whole call's work added to the function `slowed`. */
export function projectFiles({ slowed, added = 0 } = {}) {
  const whole = Object.values(STEPS).reduce((total, steps) => total + steps);
  const each = (write) =>
    FUNCTIONS.map((name, index) => {
      const steps = STEPS[name] + (name === slowed ? Math.round(added * whole) : 0);
      // A multiplier of its own keeps a compiler from merging it with the others.
      return write(name, steps, 1_664_525 + 8 * index);
    }).join('\n');
  const calls = FUNCTIONS.reduce((inner, name) => `${name}(${inner})`, 'x');
  return {
    '.gitignore': 'wasm/\nprebuilds/\nresult.*\n',
    'steps.bench.mjs': SUITE,
    'steps.ts': `${each(
      (name, steps, factor) => `function ${name}(x: number): number {
  for (let step = 0; step < ${steps}; step++) x = Math.imul(x, ${factor}) ^ (x >>> 15) ^ step;
  return x & 0x3fffffff;
}`,
    )}
export const all = (x: number): number => ${calls};
`,
    // Called through a table, since the compiler would inline functions so small, and lose their names.
    'assembly/index.ts': `${each(
      (name, steps, factor) => `function ${name}(x: u32): u32 {
  for (let step: u32 = 0; step < ${steps}; step++) x = (x * ${factor}) ^ (x >>> 15) ^ step;
  return x & 0x3fffffff;
}`,
    )}
const stages: StaticArray<(x: u32) => u32> = [${FUNCTIONS}];
export function all(x: u32): u32 {
  for (let stage = 0; stage < stages.length; stage++) x = stages[stage](x);
  return x;
}
`,
    'native/addon.cc': `#include <node_api.h>

namespace steps {
${each(
  (name, steps, factor) => `[[gnu::noinline]] uint32_t ${name}(uint32_t x) {
  for (uint32_t step = 0; step < ${steps}; step++) x = (x * ${factor}) ^ (x >> 15) ^ step;
  return x & 0x3fffffff;
}`,
)}

napi_value all(napi_env env, napi_callback_info info) {
  size_t count = 1;
  napi_value value;
  uint32_t x = 0;
  napi_get_cb_info(env, info, &count, &value, nullptr, nullptr);
  napi_get_value_uint32(env, value, &x);
  napi_create_uint32(env, ${calls}, &value);
  return value;
}
}

NAPI_MODULE_INIT() {
  napi_value all;
  napi_create_function(env, "all", NAPI_AUTO_LENGTH, steps::all, nullptr, &all);
  napi_set_named_property(env, exports, "all", all);
  return exports;
}
`,
  };
}
