// Before 22.15, Node has no public hooks that run in the importing thread. With --expose-internals
// its loader can be reached, and the methods that would call such hooks can be wrapped.

import Module, { createRequire, type ImportAttributes } from 'node:module';
import { readFileSync } from '../fs.js';
import { loadInThread } from '../load.js';
import {
  type Resolved,
  rememberNodes,
  resolveAfterNode,
  resolveBeforeNode,
} from '../resolve/resolve.js';
import { takesShortcuts } from '../shortcuts.js';

type Resolve<Result> = (specifier: string, parentURL?: string, attributes?: object) => Result;

interface InternalLoader {
  resolve: Resolve<Resolved | Promise<Resolved>>;
  /** For `import.meta.resolve`. */
  resolveSync: Resolve<Resolved>;
  /** Called only while the user has no hooks. */
  defaultResolve: Resolve<Resolved>;
  load(url: string, context: LoadContext): Promise<object>;
}

interface LoadContext {
  format?: string | null;
  importAttributes?: ImportAttributes;
  source?: string;
}

const METHODS = ['resolve', 'resolveSync', 'defaultResolve', 'load'];

/** Returns whether it could. */
export function hookInternalLoader(): boolean {
  const loader = findLoader();
  if (!loader) return false;
  const { resolve, resolveSync, defaultResolve, load } = loader;
  const resolvedByNode = new Set<string>();

  loader.defaultResolve = (specifier, parentURL, attributes): Resolved => {
    const resolved = rememberNodes(specifier, parentURL, () =>
      defaultResolve.call(loader, specifier, parentURL, attributes),
    );
    resolvedByNode.add(resolved.url);
    return resolved;
  };

  loader.resolve = async (request, parentURL, attributes): Promise<Resolved> => {
    // `import()` passes on whatever it was given, such as a URL.
    const specifier = `${request}`;
    const url = resolveBeforeNode(specifier, parentURL);
    if (url) return { url };
    try {
      return await resolve.call(loader, specifier, parentURL, attributes);
    } catch (error) {
      return { url: resolveAfterNode(specifier, parentURL, error) };
    }
  };

  loader.resolveSync = (request, parentURL, attributes): Resolved => {
    const specifier = `${request}`;
    const url = resolveBeforeNode(specifier, parentURL);
    if (url) return { url };
    try {
      return resolveSync.call(loader, specifier, parentURL, attributes);
    } catch (error) {
      return { url: resolveAfterNode(specifier, parentURL, error) };
    }
  };

  loader.load = async (url, context): Promise<object> => {
    const own = loadInThread(url, context.importAttributes);
    if (own) return { ...own, responseURL: url };
    const isPlain = context.format === 'module' && url.startsWith('file:');
    if (!isPlain || !resolvedByNode.has(url) || !takesShortcuts())
      return load.call(loader, url, context);
    // Node would make four trips to the thread pool for each file.
    return load.call(loader, url, { ...context, source: readFileSync(new URL(url), 'utf8') });
  };
  return true;
}

function findLoader(): InternalLoader | undefined {
  // The versions that have public hooks went on to change these methods' parameters.
  if ('registerHooks' in Module) return undefined;
  try {
    const internals = createRequire(import.meta.url)('internal/modules/esm/loader');
    const loader = internals.getOrInitializeCascadedLoader();
    return METHODS.every((name) => typeof loader[name] === 'function') ? loader : undefined;
  } catch {
    return undefined;
  }
}
