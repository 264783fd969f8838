import { createRequire, isBuiltin } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { realpathSync, statSync } from './fs.js';
import { nodeOptions } from './node-options.js';
import { digest, remember } from './notes.js';
import { aliasTargets } from './tsconfig.js';

export interface Resolved {
  url: string;
  format?: string | null;
}

const TYPESCRIPT = /^file:[^?#]*\.([cm]?ts|tsx)($|[?#])/;
// Options such as --conditions change Node's answers, and each variant may have its own.
const OPTIONS_KEY = digest(nodeOptions);

/** The URL of an import that TypeScript reads otherwise than Node does. */
export function resolveBeforeNode(specifier: string, parentURL = ''): string | undefined {
  if (!TYPESCRIPT.test(parentURL) || isBuiltin(specifier)) return undefined;
  const find = (): string => findSource(specifier, fileURLToPath(parentURL));
  return remember(`source ${parentURL} ${specifier}`, find) || undefined;
}

/** Node's own answer, which `ask` gives. */
export function rememberNodes(
  specifier: string,
  parentURL: string | undefined,
  ask: () => Resolved,
): Resolved {
  if (!parentURL?.startsWith('file:') || isBuiltin(specifier)) return ask();
  return remember(`node ${OPTIONS_KEY} ${parentURL} ${specifier}`, () => {
    const { url, format } = ask();
    return { url, format };
  });
}

/** The URL of an import that Node refused with `error`, which is thrown if there is none. */
export function resolveAfterNode(
  specifier: string,
  _parentURL: string | undefined,
  error: unknown,
): string {
  // A suite in a folder with no packages installed gets the runner's own.
  if (!/^(twinbench$|@twinbench\/)/.test(specifier)) throw error;
  try {
    return pathToFileURL(createRequire(import.meta.url).resolve(specifier)).href;
  } catch {
    throw error;
  }
}

/** TypeScript lets an import leave out the extension, name the `.js` to come, or use an alias. */
function findSource(specifier: string, importer: string): string {
  const bases = /^\.\.?(\/|$)/.test(specifier)
    ? [fileURLToPath(new URL(specifier, pathToFileURL(importer)))]
    : aliasTargets(specifier, importer);
  const endings = ['.ts', '.tsx', '.js', '/index.ts', '/index.js'];
  const file = bases
    .flatMap((base) => [
      base.replace(/\.([cm]?)js$/, '.$1ts'),
      base,
      ...endings.map((ending) => base + ending),
    ])
    .find(isFile);
  return file ? pathToFileURL(realpathSync(file)).href : '';
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
