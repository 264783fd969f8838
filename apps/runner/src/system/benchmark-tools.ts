// Tells from a file's text which other tool it was written for, without running it.

/** By the package that a file imports: how such a file declares a benchmark. */
const DECLARATIONS = {
  vitest: /\bbench\b/,
  tinybench: /\bBench\b/,
  mitata: /\bbench\b/,
  benchmark: /\bSuite\b|\bBenchmark\s*\(/,
  'node:bench': /\bbench\b/,
  benny: /\bsuite\b/,
};

export type Tool = keyof typeof DECLARATIONS;

const IMPORT = /\b(?:from|(?:import|require)\s*\()\s*['"]([\w:-]+)['"]/g;
const DEFAULT_EXPORT = /\bexport\s*(default\b|=|\{[^}]*\bdefault\b)|\bexports(\.default)?\s*=/;

/** None for a suite of our own, which may borrow such a package's `expect` or `do_not_optimize`. */
export function toolsOf(source: string): Tool[] {
  const imported = new Set(Array.from(source.matchAll(IMPORT), ([, name]) => name));
  const tools = (Object.keys(DECLARATIONS) as Tool[]).filter((tool) => imported.has(tool));
  if (tools.length === 0) return [];
  const code = source.replace(/^\s*(\/\/|\/?\*).*|(['"`]).*?\2/gm, '');
  if (DEFAULT_EXPORT.test(code) && /\b(variants|defineSuite)\b/.test(code)) return [];
  return tools.filter((tool) => DECLARATIONS[tool].test(code));
}
