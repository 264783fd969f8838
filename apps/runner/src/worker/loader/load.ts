import { createRequire, type ImportAttributes } from 'node:module';
import { fileURLToPath } from 'node:url';
import { decode } from '../../system/encoding.js';
import { compile } from './compile.js';
import { readFileSync } from './fs.js';

export type Loaded = { format: 'module'; source: string } | { format: 'commonjs' };

/** A module that Node cannot load as it stands. Node passes CommonJS on to `require`. */
export function loadOwn(url: string, attributes?: ImportAttributes): Loaded | undefined {
  if (!url.startsWith('file:') || attributes?.type) return undefined;
  const path = fileURLToPath(url);
  if (path.endsWith('.json')) return { format: 'module', source: requiring(path, []) };
  if (!/\.([cm]?ts|tsx)$/.test(path)) return undefined;
  const isCommonJs =
    path.endsWith('.cts') || /^(module\.exports|export)\s*=/m.test(decode(readFileSync(path)));
  return isCommonJs ? { format: 'commonjs' } : { format: 'module', source: compile(path, 'esm') };
}

/** Hooks in the importing thread cannot pass a file on to `require`, but they can call it. */
export function loadInThread(url: string, attributes?: ImportAttributes): Loaded | undefined {
  const own = loadOwn(url, attributes);
  if (own?.format !== 'commonjs') return own;
  const path = fileURLToPath(url);
  const names = Object.keys(createRequire(path)(path) ?? {});
  return { format: 'module', source: requiring(path, names) };
}

function requiring(path: string, names: string[]): string {
  const file = JSON.stringify(path);
  const named = names
    .filter((name) => name !== 'default')
    .map((name) => JSON.stringify(name))
    .map((name, i) => `const v${i} = all[${name}]; export { v${i} as ${name} };`);
  return `import { createRequire } from 'node:module';
    const all = createRequire(${file})(${file}); export default all; ${named.join('')}`;
}
