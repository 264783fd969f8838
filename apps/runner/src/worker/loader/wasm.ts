import { exportAs } from './compile/facade.js';
import { readFileSync } from './fs.js';
import { remember } from './notes.js';

const [MAJOR = 0, MINOR = 0] = process.versions.node.split('.').map(Number);
const NODE_IMPORTS_WASM =
  MAJOR > 24 || (MAJOR === 24 && MINOR >= 5) || (MAJOR === 22 && MINOR >= 19);

/** For `import * as wasm from './x.wasm'`, where Node cannot do that itself. */
export function wasmModule(path: string): string | undefined {
  if (NODE_IMPORTS_WASM) return undefined;
  const { imports, exports } = remember(`wasm ${path}`, () => {
    const module = new WebAssembly.Module(readFileSync(path));
    return {
      imports: [...new Set(WebAssembly.Module.imports(module).map((one) => one.module))],
      exports: WebAssembly.Module.exports(module).map(({ name }) => name),
    };
  });
  const specifiers = imports.map((specifier) => JSON.stringify(specifier));
  return `${compiling(path)}
    ${specifiers.map((specifier, i) => `import * as import${i} from ${specifier};`).join('')}
    const { exports } = new WebAssembly.Instance(compile(), {
      ${specifiers.map((specifier, i) => `${specifier}: import${i}`)}
    });
    ${exportAs(exports, (name) => `exports[${name}]`)}`;
}

/** For `import init from './x.wasm?init'`. */
export function wasmInitModule(path: string): string {
  return `${compiling(path)}
    export default async (imports) => new WebAssembly.Instance(compile(), imports);`;
}

function compiling(path: string): string {
  return `import { createRequire } from 'node:module';
    const { readFileSync } = createRequire(import.meta.url)('node:fs');
    const compile = () => new WebAssembly.Module(readFileSync(${JSON.stringify(path)}));`;
}
