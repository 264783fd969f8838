// What another tool's file changes about loading. A suite of our own has no overrides.

import { digest } from './notes.js';

export interface Overrides {
  /** The URL that stands in for a package. */
  standIns: Record<string, string>;
  /** Each is a regular expression, and what replaces its match in an import. */
  aliases: { source: string; flags: string; replacement: string }[];
  /** As esbuild's `define`. */
  define: Record<string, string>;
  /** By a file's path, the text to compile in place of its own. */
  sources: Record<string, string>;
  /** For a file of vitest's: the imports that it mocks, and whether its config has plugins. */
  vitest?: { file: string; mocks: string[]; hasPlugins: boolean };
}

/** A global whose properties are what needs vitest, in hexadecimal after a `_`. Reading one throws. */
export const REFUSALS = 'twinbench$refusals';

export function needsVitest(what: string): string {
  return `It uses ${what}, which needs vitest itself. Run it with vitest, or do without that.`;
}

const SCHEME = 'twinbench-overrides:';
// A worker may hold two copies of this module: one in its bundle, and one that it imports late.
const SLOT = Symbol.for(SCHEME);
const shared = globalThis as { [SLOT]?: Overrides & { key: string } };

export const overrides = (): Overrides | undefined => shared[SLOT];
/** For the name of whatever is cached and depends on them. */
export const overridesKey = (): string => shared[SLOT]?.key ?? '';

/** They travel as an import too, which reaches hooks that run on a thread of their own. */
export async function setOverrides(value: Overrides): Promise<void> {
  const specifier = SCHEME + encodeURIComponent(JSON.stringify(value));
  resolveOverride(specifier);
  await import(specifier);
}

export function resolveOverride(specifier: string): string | undefined {
  if (specifier.startsWith(SCHEME)) {
    const value = JSON.parse(decodeURIComponent(specifier.slice(SCHEME.length)));
    shared[SLOT] = { ...value, key: digest(specifier) };
    return 'data:text/javascript,';
  }
  const standIns = overrides()?.standIns;
  return standIns && Object.hasOwn(standIns, specifier) ? standIns[specifier] : undefined;
}

/** What the first alias that matches makes of an import. */
export function applyAlias(specifier: string): string | undefined {
  for (const { source, flags, replacement } of overrides()?.aliases ?? []) {
    const pattern = new RegExp(source, flags);
    if (pattern.test(specifier)) return specifier.replace(pattern, replacement);
  }
  return undefined;
}

export function usesDefinition(source: string): boolean {
  return Object.keys(overrides()?.define ?? {}).some((name) => source.includes(name));
}
