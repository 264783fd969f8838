import type { ImportAttributes } from 'node:module';
import { fileURLToPath } from 'node:url';
import { assetModule } from './assets.js';
import { compile } from './compile/cache.js';
import { FACADE_SCHEME, facadeModule, requiringModule } from './compile/facade.js';
import { needsCompiling } from './compile/transform.js';
import { COMPILED, isCommonJs, isUsers } from './file-kinds.js';
import { loaderSettings, mayHaveUserHooks } from './node-options.js';
import { remember } from './notes.js';
import { overridesKey } from './overrides.js';
import { noticeThreads } from './threads.js';

export type Loaded = { format: 'module'; source: string } | { format: 'commonjs' };

/** A module that Node cannot load as it stands. Node passes CommonJS on to `require`. */
export function loadOwn(
  url: string,
  attributes?: ImportAttributes,
  isInThread = false,
): Loaded | undefined {
  if (!url.startsWith('file:') || attributes?.type) return undefined;
  const path = fileURLToPath(url);
  const { search } = new URL(url);
  if (search.startsWith(`?${FACADE_SCHEME}`))
    return asModule(facadeModule(search.slice(1), isInThread));
  const asset = assetModule(path, new URLSearchParams(search));
  if (asset !== undefined) return asModule(asset);
  if (path.endsWith('.json')) return required(path);
  if (COMPILED.test(path)) {
    const isRequired = remember(`commonjs ${path}`, () => isCommonJs(path));
    return isRequired ? { format: 'commonjs' } : asModule(compile(path, 'esm'));
  }
  // The user's own hooks are given all JavaScript.
  if (!/\.m?js$/.test(path) || !isUsers(path) || mayHaveUserHooks) return undefined;
  const isCompiled = remember(`compiled ${loaderSettings}${overridesKey()} ${path}`, () =>
    needsCompiling(path),
  );
  return isCompiled ? asModule(compile(path, 'esm')) : undefined;
}

/** Hooks in the importing thread cannot pass a file on to `require`, but they can call it. */
export function loadInThread(url: string, attributes?: ImportAttributes): Loaded | undefined {
  if (url.startsWith('node:')) noticeThreads(url);
  const own = loadOwn(url, attributes, true);
  return own?.format === 'commonjs' ? required(fileURLToPath(url)) : own;
}

function required(path: string): Loaded {
  return asModule(requiringModule(path));
}

function asModule(source: string): Loaded {
  return { format: 'module', source };
}
