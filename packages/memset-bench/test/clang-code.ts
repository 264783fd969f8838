import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';

/** The kinds of store, fill and call in a function of clang's module. */
export async function clangInstructions(name) {
  // The disassembler that comes with AssemblyScript.
  const fromBuild = createRequire(new URL('../../build/package.json', import.meta.url));
  const file = fromBuild
    .resolve('assemblyscript/package.json')
    .replace(/package\.json$/, 'lib/binaryen.js');
  const { default: binaryen } = await import(pathToFileURL(file).href);
  const bytes = readFileSync(new URL('../wasm/clang/kernel.wasm', import.meta.url));
  const body = binaryen
    .readBinary(bytes)
    .emitText()
    .split(/^ \(func /m)
    .find((one) => one.match(/^\S+/)[0].includes(`::${name}`));
  return [...new Set(body.match(/store\d+|\w+\.store\b|memory\.fill|call\w*/g))].sort();
}
