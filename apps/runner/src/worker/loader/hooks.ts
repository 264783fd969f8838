import {
  createRequire,
  type InitializeHook,
  isBuiltin,
  type LoadHook,
  type ResolveHook,
} from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { decode } from '../../system/encoding.js';
import { compile } from './compile.js';
import { aliasTargets } from './tsconfig.js';

const TYPESCRIPT = /\.([cm]?ts|tsx)$/;
// An import that runs only in a set-up is not seen when the file is listed, but its text is: a
// TypeScript file's name, or an `import()` of the runner's packages or of a computed name.
const MAY_NEED_LOADER =
  /\.([cm]?ts|tsx)['"`]|\bimport\((?!\s*(['"])(?!@?twinbench)[^'"]*\2\s*[,)])/;

// Importing a built-in module loads all of its lazy parts too, and every trial pays for start-up.
const { readFileSync, realpathSync, statSync }: typeof import('node:fs') = createRequire(
  import.meta.url,
)('node:fs');

let needed: Int32Array;

export const initialize: InitializeHook<Int32Array> = (flag) => {
  needed = flag;
};

function markNeeded(): void {
  Atomics.store(needed, 0, 1);
}

export const resolve: ResolveHook = async (specifier, context, nextResolve) => {
  const parent = context.parentURL?.startsWith('file:') ? context.parentURL : undefined;
  const importer = parent && fileURLToPath(parent);
  const file = importer && TYPESCRIPT.test(importer) ? findSource(specifier, importer) : undefined;
  if (file) {
    const importAttributes = file.endsWith('.json') ? { type: 'json' } : context.importAttributes;
    return { url: pathToFileURL(realpathSync(file)).href, importAttributes, shortCircuit: true };
  }
  try {
    return await nextResolve(specifier, context);
  } catch (error) {
    // A suite in a folder with no packages installed gets the runner's own.
    if (!/^(twinbench$|@twinbench\/)/.test(specifier)) throw error;
    markNeeded();
    try {
      return await nextResolve(specifier, { ...context, parentURL: import.meta.url });
    } catch {
      throw error;
    }
  }
};

/** TypeScript lets an import leave out the extension, name the `.js` to come, or use an alias. */
function findSource(specifier: string, importer: string): string | undefined {
  if (isBuiltin(specifier)) return undefined;
  const bases = /^\.\.?(\/|$)/.test(specifier)
    ? [fileURLToPath(new URL(specifier, pathToFileURL(importer)))]
    : aliasTargets(specifier, importer);
  const endings = ['.ts', '.tsx', '.js', '/index.ts', '/index.js'];
  return bases
    .flatMap((base) => [
      base.replace(/\.([cm]?)js$/, '.$1ts'),
      base,
      ...endings.map((ending) => base + ending),
    ])
    .find(isFile);
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export const load: LoadHook = async (url, context, nextLoad) => {
  if (!url.startsWith('file:')) return nextLoad(url, context);
  const path = fileURLToPath(url);
  if (!TYPESCRIPT.test(path)) {
    const isUsers = !url.includes('/node_modules/');
    if (isUsers && MAY_NEED_LOADER.test(readFileSync(path, 'latin1'))) markNeeded();
    return nextLoad(url, context);
  }
  markNeeded();
  // With no source given, Node passes the file to `require`, which register.ts has prepared.
  if (path.endsWith('.cts') || isCommonJs(decode(readFileSync(path)))) {
    return { format: 'commonjs', shortCircuit: true };
  }
  return { format: 'module', source: compile(path, 'esm'), shortCircuit: true };
};

function isCommonJs(source: string): boolean {
  return /^(module\.exports|export)\s*=/m.test(source);
}
