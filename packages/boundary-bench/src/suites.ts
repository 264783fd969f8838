import {
  type Backend,
  loadBackend,
  type Params,
  packageToolchain,
  type Suite,
  type VariantOptions,
  type Work,
} from '@twinbench/kernel';
import type { Callee } from './callee.js';
import { buffers, calls, objects, strings } from './crossings.js';
import { javaScriptCallee } from './javascript.js';
import { loadNativeCallee } from './native.js';
import { loadWasmCallee } from './wasm.js';

// Inlined, a JavaScript call costs nothing, and there would be no time to compare a crossing with.
// This leaves built-in functions inlined, which `--no-turbo-inlining` would not.
const NO_INLINING = '--max-inlined-bytecode-size=0';

function suiteOf<P extends Params>(
  name: string,
  workOf: (callee: Callee, params: P) => Work,
  grids: Pick<Suite<P>, 'params' | 'fullParams'>,
): Suite {
  const across = (backend: Backend): VariantOptions<P> => ({
    async setup(params) {
      const callee = await loadBackend(backend, { wasm: loadWasmCallee, native: loadNativeCallee });
      return { ...workOf(callee, params), toolchain: packageToolchain(import.meta.url, backend) };
    },
  });
  const js: VariantOptions<P> = {
    setup: (params) => workOf(javaScriptCallee(), params),
    nodeOptions: [NO_INLINING],
  };
  const suite: Suite<P> = {
    name,
    ...grids,
    variants: { js, wasm: across('wasm'), native: across('native') },
  };
  return suite as unknown as Suite;
}

const direction = ['in', 'out'];
const size = [16, 1_024, 65_536];
const fullParams = { size: Array.from({ length: 10 }, (_, step) => 4 ** (step + 1)) };

const suites: readonly Suite[] = [
  suiteOf('boundary-call', calls, { params: { call: ['empty', 'numbers', 'callback'] } }),
  suiteOf('boundary-object', objects, { params: { direction, as: ['object', 'fields'] } }),
  suiteOf('boundary-string', strings, { params: { direction, size }, fullParams }),
  suiteOf('boundary-buffer', buffers, {
    params: { direction, bytes: ['copied', 'shared'], size },
    fullParams,
  }),
];

export default suites;
