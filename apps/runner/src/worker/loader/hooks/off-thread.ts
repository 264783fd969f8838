// Hooks by `module.register`, which imports this file again on a thread of its own.

import { type LoadHook, type ResolveHook, register } from 'node:module';
import { loadOwn } from '../load.js';
import { resolveAfterNode, resolveBeforeNode } from '../resolve/resolve.js';

export function hookOffThread(): void {
  // Node 26 warns of `register`, and the warning would pass for the suite's.
  // Under --no-deprecation the property is read-only, where `Reflect.set` does not throw.
  const { noDeprecation } = process;
  Reflect.set(process, 'noDeprecation', true);
  try {
    register(import.meta.url);
  } finally {
    Reflect.set(process, 'noDeprecation', noDeprecation);
  }
}

export const resolve: ResolveHook = async (specifier, context, next) => {
  const url = resolveBeforeNode(specifier, context.parentURL);
  if (url) return { url, shortCircuit: true };
  try {
    return await next(specifier, context);
  } catch (error) {
    return { url: resolveAfterNode(specifier, context.parentURL, error), shortCircuit: true };
  }
};

export const load: LoadHook = async (url, context, next) => {
  const own = loadOwn(url, context.importAttributes);
  return own ? { ...own, shortCircuit: true } : next(url, context);
};
