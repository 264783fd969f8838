// Finds an import's file as TypeScript and bundlers do.

import { createRequire } from 'node:module';
import { dirname, isAbsolute, relative } from 'node:path';
import type { ResolverFactory } from 'oxc-resolver';
import { COMPILED, isUsers, TYPESCRIPT } from '../file-kinds.js';
import { oxcResolver } from '../libraries.js';
import { mayHaveUserHooks, userConditions } from '../node-options.js';
import { applyAlias } from '../overrides.js';
import { aliasTargets, compilerOptionsFor, isBuiltAsCommonJs } from '../project.js';

const SOURCES_FIRST = ['.ts', '.tsx', '.js', '.jsx', '.mts', '.mjs', '.cts', '.cjs', '.json'];
const BUILDS_FIRST = ['.js', '.mjs', '.cjs', '.json', '.node', '.ts', '.tsx', '.jsx', '.mts'];
const SOURCES_OF = {
  '.js': ['.ts', '.tsx', '.js', '.jsx'],
  '.jsx': ['.tsx', '.jsx'],
  '.mjs': ['.mts', '.mjs'],
  '.cjs': ['.cts', '.cjs'],
};
// A package that gives Node nothing may still serve `require`, a bundler or Vite's dev server.
const FALLBACK_CONDITIONS = [
  ['import'],
  ['require'],
  ['import', 'module', 'production'],
  ['import', 'module', 'development'],
];

const resolvers = new Map<string, ResolverFactory>();

/** The file of an import that a compiled source means otherwise than Node would take it. */
export function findBeforeNode(specifier: string, importer: string): string | undefined {
  const source = findAliased(specifier, importer) ?? findSource(specifier, importer);
  if (
    source ||
    !COMPILED.test(importer) ||
    isPath(specifier) ||
    mayHaveUserHooks ||
    !isUsers(importer)
  )
    return source;
  if (TYPESCRIPT.test(importer) && isBuiltAsCommonJs(importer)) {
    return findPackage(specifier, importer, ['require']);
  }
  const hasOwnConditions = compilerOptionsFor(importer).customConditions?.length;
  return hasOwnConditions ? findPackage(specifier, importer, ['import']) : undefined;
}

/** The file of an import that Node refused. */
export function findAfterNode(specifier: string, importer: string): string | undefined {
  let found = findAliased(specifier, importer) ?? findSource(specifier, importer);
  for (const conditions of FALLBACK_CONDITIONS) {
    found ??= findPackage(specifier, importer, conditions);
  }
  return found ?? findRunnersPackage(specifier);
}

/** The file that an import will lead to, unless the user's hooks say otherwise. */
export function findImport(specifier: string, importer: string): string | undefined {
  return (
    (COMPILED.test(importer) ? findBeforeNode : findAliased)(specifier, importer) ??
    ask(specifier, importer, resolverFor('builds', ['import'])) ??
    findAfterNode(specifier, importer)
  );
}

/** A file of types alone, such as `./shapes.d.ts` for `./shapes`. */
export function findDeclarations(specifier: string, importer: string): string | undefined {
  return findSource(specifier.replace(/(\.([cm]?)js)?$/, '.d.$2ts'), importer);
}

function isPath(specifier: string): boolean {
  return /^\.\.?(\/|$)/.test(specifier) || isAbsolute(specifier);
}

/** By an alias in Vite's config, which does not apply inside installed packages. */
function findAliased(specifier: string, importer: string): string | undefined {
  const target = applyAlias(specifier);
  if (target === undefined || !isUsers(importer)) return undefined;
  return findSource(target, importer) ?? findPackage(target, importer, ['import']);
}

function findSource(specifier: string, importer: string): string | undefined {
  const resolver = resolverFor('sources', ['import']);
  if (isPath(specifier)) return ask(specifier, importer, resolver);
  if (!isUsers(importer) && !COMPILED.test(importer)) return undefined;
  return aliasTargets(specifier, importer)
    .map((target) => ask(`./${relative(dirname(importer), target)}`, importer, resolver))
    .find((file) => file !== undefined);
}

function findPackage(
  specifier: string,
  importer: string,
  conditions: string[],
): string | undefined {
  const custom = (isUsers(importer) && compilerOptionsFor(importer).customConditions) || [];
  const all = [...conditions, ...custom];
  // `imports` and `exports` may name the `.js` that a TypeScript file will become.
  return (
    ask(specifier, importer, resolverFor('builds', all)) ??
    ask(specifier, importer, resolverFor('sources', all))
  );
}

/** A suite in a folder with no packages installed gets the runner's own. */
function findRunnersPackage(specifier: string): string | undefined {
  if (!/^(twinbench$|@twinbench\/)/.test(specifier)) return undefined;
  try {
    return createRequire(import.meta.url).resolve(specifier);
  } catch {
    return undefined;
  }
}

function ask(specifier: string, importer: string, resolver: ResolverFactory): string | undefined {
  // The resolver keeps what it saw of the disk, and a set-up may have written a file since.
  resolver.clearCache();
  return resolver.sync(dirname(importer), specifier).path;
}

function resolverFor(prefers: 'sources' | 'builds', conditions: string[]): ResolverFactory {
  const key = `${prefers} ${conditions}`;
  const resolver =
    resolvers.get(key) ??
    new (oxcResolver().ResolverFactory)({
      conditionNames: ['node', 'node-addons', ...conditions, ...userConditions],
      mainFields: conditions.includes('module') ? ['module', 'main'] : ['main'],
      ...(prefers === 'sources'
        ? { extensions: SOURCES_FIRST, extensionAlias: SOURCES_OF }
        : { extensions: BUILDS_FIRST }),
    });
  resolvers.set(key, resolver);
  return resolver;
}
