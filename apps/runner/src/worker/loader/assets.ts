// Imports of what is not code, as Vite reads them.

import { extname, relative } from 'node:path';
import { readFileSync } from './fs.js';
import { mayHaveUserHooks } from './node-options.js';
import { wasmInitModule, wasmModule } from './wasm.js';

const STYLE = /\.(css|s[ac]ss|less|styl|pcss)$/;
const MEDIA =
  /\.(a?png|jpe?g|gif|svg|ico|webp|avif|bmp|mp[34]|webm|ogg|wav|flac|aac|opus|mov|m4a|vtt|woff2?|eot|[ot]tf|webmanifest|pdf|txt)$/i;
const COMPONENT = /\.(vue|svelte|astro|mdx)$/;
const REFUSED_QUERIES = {
  worker: "Start it with `new Worker(new URL('./file.ts', import.meta.url))`.",
  sharedworker: 'Node has no SharedWorker.',
  inline: 'Import it with ?raw or ?url.',
};

/** The source of a module that stands for the file, if it is an asset. */
export function assetModule(path: string, query: URLSearchParams): string | undefined {
  for (const [name, advice] of Object.entries(REFUSED_QUERIES)) {
    if (query.has(name)) throw refusal(path, `?${name} imports`, advice);
  }
  if (query.has('raw')) return exporting(readFileSync(path, 'utf8'));
  if (query.has('url')) return exporting(path);
  const isWasm = path.endsWith('.wasm');
  if (isWasm && query.has('init')) return wasmInitModule(path);
  // Such files are what users write hooks for.
  if (mayHaveUserHooks) return undefined;
  if (isWasm) return wasmModule(path);
  if (MEDIA.test(path)) return exporting(path);
  if (STYLE.test(path)) {
    // No page is there to style. A CSS module gives each class its own name.
    const classNames = "new Proxy({}, { get: (_, key) => typeof key === 'string' ? key : void 0 })";
    return /\.module\.\w+$/.test(path) ? `export default ${classNames};` : exporting('');
  }
  if (COMPONENT.test(path)) {
    throw refusal(path, `${extname(path)} files`, 'Build it first, and import the result.');
  }
  return undefined;
}

export function isAsset(path: string): boolean {
  return MEDIA.test(path) || STYLE.test(path) || path.endsWith('.wasm');
}

export function refusal(path: string, feature: string, advice: string): Error {
  return new Error(`${relative('.', path)}: twinbench does not support ${feature}. ${advice}`);
}

function exporting(text: string): string {
  return `export default ${JSON.stringify(text)};`;
}
