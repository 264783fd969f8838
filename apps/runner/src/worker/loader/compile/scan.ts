// Parsing a file takes five times as long as compiling it, and few files hold anything to rewrite.
// These searches of the text tell which may. They err towards yes.

import { isBuiltin } from 'node:module';
import { isCommonJs, readSource, TYPESCRIPT } from '../file-kinds.js';
import { findDeclarations, findImport } from '../resolve/find.js';

interface Scan {
  hasConstEnum: boolean;
  starsCommonJs: boolean;
  /** The TypeScript files that it imports from. */
  sources: string[];
}

const SPECIFIER = /\b(?:from|import)\s*\(?['"]([^'"\n]+)['"]/g;
const STARRED = /\bexport\s*\*\s*from\s*['"]([^'"\n]+)['"]/g;
const scans = new Map<string, Scan>();

export function specifiersIn(code: string, pattern = SPECIFIER): string[] {
  return [...code.matchAll(pattern)].map(([, specifier]) => specifier as string);
}

/** The file behind an import, or the declarations that stand for it. */
export function findDeclaring(specifier: string, importer: string): string | undefined {
  if (isBuiltin(specifier) || specifier.includes('?')) return undefined;
  return findImport(specifier, importer) ?? findDeclarations(specifier, importer);
}

/** The file behind an import, if it is CommonJS or JSON. */
export function findNonModule(specifier: string, importer: string): string | undefined {
  const path = findDeclaring(specifier, importer);
  return path && (path.endsWith('.json') || isCommonJs(path)) ? path : undefined;
}

/** Whether an import leads, directly or not, to TypeScript that has the feature. */
export function leadsTo(
  feature: 'hasConstEnum' | 'starsCommonJs',
  specifier: string,
  importer: string,
): boolean {
  const reached = new Set(sourceOf(specifier, importer));
  for (const path of reached) {
    const found = scan(path);
    if (found[feature]) return true;
    for (const source of found.sources) reached.add(source);
  }
  return false;
}

function sourceOf(specifier: string, importer: string): string[] {
  const path = findDeclaring(specifier, importer);
  return path && TYPESCRIPT.test(path) ? [path] : [];
}

function scan(path: string): Scan {
  let found = scans.get(path);
  if (!found) {
    const source = readSource(path);
    found = {
      hasConstEnum: /\bconst\s+enum\b/.test(source),
      starsCommonJs: specifiersIn(source, STARRED).some((one) => findNonModule(one, path)),
      sources: specifiersIn(source).flatMap((one) => sourceOf(one, path)),
    };
    scans.set(path, found);
  }
  return found;
}
