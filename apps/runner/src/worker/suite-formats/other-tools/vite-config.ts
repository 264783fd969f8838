import { dirname, join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { existsSync } from '../../loader/fs.js';
import { openNotes, remember } from '../../loader/notes.js';
import type { Overrides } from '../../loader/overrides.js';
import { findAbove } from '../../loader/project.js';
import { VITE_CONFIGS } from '../../loader/resolve/resolve.js';

type Aliases = Record<string, string> | { find: string | RegExp; replacement: string }[];

interface Config {
  define?: Record<string, unknown>;
  plugins?: unknown[];
  resolve?: { alias?: Aliases };
  test?: { alias?: Aliases; environment?: string };
}

export type ViteSettings = Partial<Pick<Overrides, 'aliases' | 'define'>> & {
  environment?: string;
  hasPlugins?: boolean;
};

/** A config imports Vite and its plugins, so only the first worker to ask for it runs it. */
export async function readViteConfig(file: string): Promise<ViteSettings> {
  openNotes(file);
  const question = `vite ${file}`;
  const known = remember<ViteSettings | undefined>(question, () => undefined);
  if (known) return known;
  const path = findAbove(file, VITE_CONFIGS);
  const settings = path ? settingsOf(await importConfig(path), dirname(path)) : {};
  return remember(question, () => settings);
}

async function importConfig(path: string): Promise<Config> {
  const cwd = process.cwd();
  try {
    // A config's own relative paths assume that it is run from its folder.
    process.chdir(dirname(path));
    const { default: config } = await import(pathToFileURL(path).href);
    const environment = { command: 'serve', mode: 'benchmark' };
    return (await (typeof config === 'function' ? config(environment) : config)) ?? {};
  } catch (cause) {
    throw new Error(
      `Cannot read the aliases of ${relative(cwd, path)}. Check that the project's packages are installed.`,
      { cause },
    );
  } finally {
    process.chdir(cwd);
  }
}

function settingsOf(
  { define = {}, plugins = [], resolve, test }: Config,
  root: string,
): ViteSettings {
  const aliases = [test?.alias, resolve?.alias].flatMap((given = []) =>
    Array.isArray(given)
      ? given
      : Object.entries(given).map(([find, replacement]) => ({ find, replacement })),
  );
  const asCode = (value: unknown): string =>
    typeof value === 'string' ? value : `${JSON.stringify(value)}`;
  return {
    environment: test?.environment,
    hasPlugins: plugins.length > 0,
    define: Object.fromEntries(Object.entries(define).map(([key, value]) => [key, asCode(value)])),
    aliases: aliases.map(({ find, replacement }) => {
      const { source, flags } = typeof find === 'string' ? prefixPattern(find) : find;
      return { source, flags, replacement: fromRoot(replacement, root) };
    }),
  };
}

/** A name matches an import that is that name, or a path below it. */
function prefixPattern(name: string): RegExp {
  const literal = name.replace(/[^\w/]/g, '\\$&');
  return new RegExp(name.endsWith('/') ? `^${literal}` : `^${literal}(?=/|$)`);
}

/** Vite takes `/src` to be in the project's root. */
function fromRoot(replacement: string, root: string): string {
  const [, top] = /^\.?\/([^/]+)/.exec(replacement) ?? [];
  const isInRoot = top && !replacement.startsWith(root) && existsSync(join(root, top));
  return isInRoot ? join(root, replacement) : replacement;
}
