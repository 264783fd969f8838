// Hooks by `module.registerHooks`, which Node has from 22.15.

import Module, { type ImportAttributes } from 'node:module';
import { loadInThread } from '../load.js';
import { hasPreload, mayHaveUserHooks } from '../node-options.js';
import {
  type Resolved,
  rememberNodes,
  resolveAfterNode,
  resolveBeforeNode,
} from '../resolve/resolve.js';

interface Context {
  parentURL?: string;
  conditions?: Iterable<string>;
  importAttributes?: ImportAttributes;
}

type Hook<Result> = (
  name: string,
  context: Context,
  next: (name: string, context: Context) => Result,
) => Result & { shortCircuit?: boolean };

/** Returns whether it could. */
export function hookSynchronously(): boolean {
  const { registerHooks } = Module as { registerHooks?: (hooks: object) => void };
  // Several releases fail on CommonJS when these hooks are chained to asynchronous ones.
  if (!registerHooks || mayHaveUserHooks) return false;
  registerHooks({ resolve, load });
  return true;
}

/** Node sends `require` through these hooks too, but require.ts serves that on every version. */
function isRequire({ conditions = [] }: Context): boolean {
  return ![...conditions].includes('import');
}

const resolve: Hook<Resolved> = (specifier, context, next) => {
  if (isRequire(context)) return next(specifier, context);
  const { parentURL } = context;
  const url = resolveBeforeNode(specifier, parentURL);
  if (url) return { url, shortCircuit: true };
  const ask = (): Resolved => next(specifier, context);
  try {
    // A preloaded file may have added hooks, which must see every import.
    if (hasPreload) return ask();
    return { ...rememberNodes(specifier, parentURL, ask), shortCircuit: true };
  } catch (error) {
    return { url: resolveAfterNode(specifier, parentURL, error), shortCircuit: true };
  }
};

const load: Hook<object> = (url, context, next) => {
  const own = isRequire(context) ? undefined : loadInThread(url, context.importAttributes);
  return own ? { ...own, shortCircuit: true } : next(url, context);
};
