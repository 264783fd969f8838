// Tells from a file's text which other tool it was written for, without running it.

import { readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { VariantDescription } from '../model/suite.js';
import { decode } from './encoding.js';

/** By the package that a file imports: how such a file declares a benchmark. */
const DECLARATIONS = {
  vitest: /\bbench\b/,
  tinybench: /\bBench\b/,
  mitata: /\b(bench|B|measure)\b/,
  benchmark: /\bSuite\b|\bBenchmark\b/,
  'node:bench': /\bbench\b/,
  benny: /\bsuite\b/,
};

export type Tool = keyof typeof DECLARATIONS;

/** Another tool's names need not be unique, so a check needs more to find a benchmark on the base. */
export interface Identified extends VariantDescription {
  identity?: {
    /** The parameters that it was declared with. */
    grid: string;
    /** How many share its suite's name and its own. A number means the same only among as many. */
    namesakes: string;
  };
}

const TOOLS = Object.keys(DECLARATIONS) as Tool[];
const IMPORT = /\b(?:from|import|(?:import|require)\s*\()\s*['"]([^'"\n]+)['"]/g;
const DEFAULT_EXPORT = /\bexport\s*(default\b|=|\{[^}]*\bdefault\b)|\bexports(\.default)?\s*=/;
/** With vitest's `globals`, a file of version 5 imports nothing. */
const BENCH_FIXTURE = /\b(test|it)\b[^;]*?\(\s*\{[^{}]*\bbench\b[^{}]*\}\s*\)\s*(=>|\{)/;
const ENDINGS = ['ts', 'tsx', 'js', 'jsx', 'mts', 'mjs', 'cts', 'cjs'];
// Helpers are near. Further on lies the code under test, of which there may be thousands of files.
const HELPER_DEPTH = 2;

interface Script {
  imports: string[];
  /** Without comments and strings. */
  code: string;
}

/** None for a suite of our own, which may borrow such a package's `expect` or `do_not_optimize`. */
export function toolsOf(file: string): Tool[] {
  const probed = probedBy(file);
  if (probed) return toolsOf(probed);
  const script = readScript(file);
  if (DEFAULT_EXPORT.test(script.code))
    return /\b(variants|defineSuite)\b/.test(script.code) ? [] : declaredWith([script], script);
  const tools = declaredWith([script, ...helpersOf(file).map(readScript)], script);
  return tools.length === 0 && BENCH_FIXTURE.test(script.code) ? ['vitest'] : tools;
}

/**
 * A check tries a file's imports on the base from a file beside it, which needs the same stand-ins
 * and aliases.
 */
export function probedBy(file: string): string | undefined {
  const [, probed] = /^(.*\.\w+)\.probe\.\w+$/s.exec(file) ?? [];
  return probed && isFile(probed) ? probed : undefined;
}

/** The files that one imports by a relative path, and those that they do. */
export function helpersOf(file: string): string[] {
  const found = new Set([file]);
  let level = [file];
  for (let depth = 0; depth < HELPER_DEPTH; depth++) {
    level = [...new Set(level.flatMap(localImportsOf))].filter((path) => !found.has(path));
    for (const path of level) found.add(path);
  }
  return [...found].slice(1);
}

function declaredWith(scripts: Script[], main: Script): Tool[] {
  return TOOLS.filter((tool) =>
    scripts.some(
      ({ imports, code }) => imports.includes(tool) && DECLARATIONS[tool].test(code + main.code),
    ),
  );
}

function localImportsOf(file: string): string[] {
  return readScript(file)
    .imports.filter((specifier) => /^\.\.?(\/|$)/.test(specifier))
    .flatMap((specifier) => findScript(resolve(dirname(file), specifier)) ?? []);
}

function findScript(path: string): string | undefined {
  const stems = [path.replace(/\.[cm]?[jt]sx?$/, ''), join(path, 'index')];
  const guesses = stems.flatMap((stem) => ENDINGS.map((ending) => `${stem}.${ending}`));
  return [...guesses.filter((guess) => guess === path), ...guesses].find(isFile);
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function readScript(file: string): Script {
  let source = '';
  try {
    source = decode(readFileSync(file));
  } catch {
    // Git lists a file that has been deleted since its last commit. Loading one says what is wrong.
  }
  const live = source.replace(/^[ \t]*(\/\/|\/?\*).*/gm, '');
  return {
    imports: Array.from(live.matchAll(IMPORT), ([, name]) => name as string),
    code: live.replace(/(['"`]).*?\1/g, ''),
  };
}
