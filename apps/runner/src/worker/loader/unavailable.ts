// Imports that only vitest itself can serve: a mocked module, or one that a Vite plugin makes.

import { isBuiltin } from 'node:module';
import { extname } from 'node:path';
import { isAsset } from './assets.js';
import { isUsers } from './file-kinds.js';
import { remember } from './notes.js';
import { overrides, overridesKey } from './overrides.js';
import { findImport } from './resolve/find.js';

const CODE = /^(\.([cm]?[jt]s|[jt]sx|json|node))?$/;
/** No package can have such a name, so it is not one that was left uninstalled. */
const VIRTUAL = /^([~$]|\/@|(?!node:|file:|data:)[\w-]{2,}:)/;

/** One name for a module, however an import spells it. */
function moduleId(specifier: string, importer: string): string {
  if (isBuiltin(specifier)) return specifier.replace(/^node:/, '');
  return findImport(specifier, importer) ?? specifier;
}

/** What an import uses that needs vitest, as in `vi.mock('./db')`. */
export function needOf(specifier: string, importer: string): string | undefined {
  const { vitest, standIns = {} } = overrides() ?? {};
  if (!vitest || (!vitest.hasPlugins && vitest.mocks.length === 0)) return undefined;
  if (Object.hasOwn(standIns, specifier) || !isUsers(importer)) return undefined;
  const need = remember(`need ${overridesKey()} ${importer} ${specifier}`, () => {
    const id = moduleId(specifier, importer);
    const mock = vitest.mocks.find((one) => moduleId(one, vitest.file) === id);
    if (mock) return `vi.mock('${mock}')`;
    const isPlugins = vitest.hasPlugins && needsPlugin(specifier, importer);
    return isPlugins ? `a Vite plugin for "${specifier}"` : null;
  });
  return need ?? undefined;
}

function needsPlugin(specifier: string, importer: string): boolean {
  if (isBuiltin(specifier)) return false;
  const [name = '', query] = specifier.split('?');
  const file = findImport(name, importer);
  if (!file) return VIRTUAL.test(name);
  if (query !== undefined) return !CODE.test(extname(file)) && !/^(raw|url|init)\b/.test(query);
  return !CODE.test(extname(file)) && !isAsset(file);
}
