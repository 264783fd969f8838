// What Vite adds to `import.meta`.

import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { refusal } from '../assets.js';
import { existsSync, readFileSync } from '../fs.js';
import { findAbove } from '../project.js';

export const VITE_META = /\bimport\.meta\.(env|glob)\b/;
/** What `import.meta.glob` is renamed to, until its calls are expanded. */
export const GLOB_FUNCTION = 'import$meta$glob';

const ENV_FILES = ['.env', '.env.local', '.env.production', '.env.production.local'];
const PRODUCTION = { MODE: 'production', PROD: true, DEV: false, SSR: true, BASE_URL: '/' };

/** esbuild's `define`, which makes these constants as a production build does. */
export function viteDefinitions(source: string, path: string): Record<string, string> {
  if (!VITE_META.test(source)) return {};
  const variables = Object.entries({ ...readEnvFiles(path), ...process.env });
  const exposed = variables.filter(([name]) => /^VITE_\w+$/.test(name));
  const env = { ...PRODUCTION, ...Object.fromEntries(exposed) };
  return Object.fromEntries([
    ['import.meta.env', JSON.stringify(env)],
    ...Object.entries(env).map(([key, value]) => [`import.meta.env.${key}`, JSON.stringify(value)]),
    ['import.meta.glob', GLOB_FUNCTION],
  ]);
}

function readEnvFiles(path: string): object {
  const root = dirname(findAbove(path, ['package.json']) ?? path);
  const files = ENV_FILES.map((name) => join(root, name)).filter(existsSync);
  const { parseEnv } = createRequire(import.meta.url)('node:util');
  if (files[0] && !parseEnv) {
    throw refusal(files[0], 'this file before Node 20.12', 'Use a later Node.');
  }
  return Object.assign({}, ...files.map((file) => parseEnv(readFileSync(file, 'utf8'))));
}
