// The loader's part in resolving an import: before Node is asked, and after Node has refused.

import { isBuiltin } from 'node:module';
import { basename } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { FACADE_SCHEME } from '../compile/facade.js';
import { COMPILED } from '../file-kinds.js';
import { loaderSettings, nodeOptions } from '../node-options.js';
import { digest, remember } from '../notes.js';
import { applyAlias, needsVitest, overrides, overridesKey, resolveOverride } from '../overrides.js';
import { findAbove } from '../project.js';
import { takesShortcuts } from '../shortcuts.js';
import { needOf } from '../unavailable.js';
import { findAfterNode, findBeforeNode } from './find.js';

export interface Resolved {
  url: string;
  format?: string | null;
}

// Many options change Node's own answers, such as --preserve-symlinks.
const OPTIONS_KEY = digest(nodeOptions);
export const VITE_CONFIGS = ['vitest', 'vite'].flatMap((tool) =>
  ['ts', 'mts', 'js', 'mjs'].map((extension) => `${tool}.config.${extension}`),
);

export function resolveBeforeNode(specifier: string, parentURL = ''): string | undefined {
  const standIn = resolveOverride(specifier);
  if (standIn) return standIn;
  if (!parentURL.startsWith('file:')) return undefined;
  const importer = parentURL.replace(/[?#].*/, '');
  // A facade has its importer's path, so that its own import resolves as the importer's would.
  if (specifier.startsWith(FACADE_SCHEME)) return `${importer}?${specifier}`;
  // Compiling took out the imports of names. This is an `import()`, an `export *` or one for effect.
  const need = overrides()?.vitest && needOf(specifier, fileURLToPath(importer));
  if (need) throw Object.assign(new Error(needsVitest(need)), { code: 'TWINBENCH_UNAVAILABLE' });
  if (isBuiltin(specifier)) return undefined;
  const isOurs = COMPILED.test(importer) || applyAlias(specifier) !== undefined;
  return isOurs ? lookUp(findBeforeNode, specifier, importer) : undefined;
}

/** Node's own answer, which `ask` gives. */
export function rememberNodes(
  specifier: string,
  parentURL: string | undefined,
  ask: () => Resolved,
): Resolved {
  if (!parentURL?.startsWith('file:') || isBuiltin(specifier) || !takesShortcuts()) return ask();
  return remember(`node ${OPTIONS_KEY} ${parentURL} ${specifier}`, () => {
    const { url, format } = ask();
    return { url, format };
  });
}

/** Throws Node's `error` if the loader finds nothing either. */
export function resolveAfterNode(
  specifier: string,
  parentURL: string | undefined,
  error: unknown,
): string {
  if (!parentURL?.startsWith('file:')) throw error;
  let url: string | undefined;
  try {
    url = lookUp(findAfterNode, specifier, parentURL);
  } catch {
    // A broken tsconfig.json must not replace the error that code expects of an optional import.
  }
  if (url) return url;
  const config = findAbove(fileURLToPath(parentURL), VITE_CONFIGS);
  if (config && error instanceof Error && !specifier.startsWith('.')) {
    const unread = overrides()?.standIns.vitest ? 'plugins' : 'aliases or plugins';
    error.message += `\ntwinbench does not read the ${unread} of ${basename(config)}. If "${specifier}" is an alias, add it to "paths" in tsconfig.json.`;
  }
  throw error;
}

function lookUp(
  find: typeof findBeforeNode,
  specifier: string,
  parentURL: string,
): string | undefined {
  const url = remember(
    `${find.name} ${loaderSettings}${overridesKey()} ${parentURL} ${specifier}`,
    () => {
      // A leading `#` is no fragment: it names one of a package's `imports`.
      const [, name = '', suffix = ''] = /^(.[^?#]*)(.*)$/s.exec(specifier) ?? [];
      const importer = fileURLToPath(parentURL);
      const isURL = name.startsWith('file:');
      const file = find(isURL ? fileURLToPath(name) : name, importer);
      return file ? pathToFileURL(file).href + suffix : null;
    },
  );
  return url ?? undefined;
}
