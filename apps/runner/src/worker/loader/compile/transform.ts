import { dirname } from 'node:path';
import type { Loader, TransformOptions } from 'esbuild';
import { refusal } from '../assets.js';
import { COMPILED, isCommonJs, readSource, TYPESCRIPT } from '../file-kinds.js';
import { esbuild } from '../libraries.js';
import { overrides, usesDefinition } from '../overrides.js';
import { compilerOptionsFor, isInModulePackage } from '../project.js';
import { declareImportedEnums } from './const-enums.js';
import { withDecoratorMetadata } from './decorator-metadata.js';
import { expandGlobs } from './glob-imports.js';
import { link } from './link.js';
import { withPlainExports } from './plain-exports.js';
import { findNonModule, specifiersIn } from './scan.js';
import { hasUnavailableImports, withoutUnavailableImports } from './unavailable-imports.js';
import { GLOB_FUNCTION, VITE_META, viteDefinitions } from './vite-meta.js';

export type Format = 'esm' | 'cjs';

const FROM = /\bfrom\s*['"]([^'"\n]+)['"]/g;

/**
 * Compiles one file and changes nothing that costs time. General loaders do: they turn imports into
 * getters, or name each closure with a call. A bundler turns `const` into `var`, which V8 does not
 * fold.
 */
export function transform(path: string, format: Format): string {
  const own = withoutUnavailableImports(overrides()?.sources[path] ?? readSource(path), path);
  let { source } = own;
  if (TYPESCRIPT.test(path)) {
    source = withDecoratorMetadata(declareImportedEnums(source, path), path);
  }
  const names = format === 'esm' ? commonJsNames(source, path) : {};
  const { code } = esbuild().transformSync(
    format === 'cjs' ? withPlainExports(source, path) : source,
    {
      loader: loaderFor(path),
      format,
      platform: 'node',
      target: `node${process.versions.node}`,
      sourcefile: path,
      sourcemap: 'inline',
      sourcesContent: false,
      tsconfigRaw: COMPILED.test(path) ? tsconfigFor(source, path) : undefined,
      ...names,
      define: {
        ...names.define,
        ...viteDefinitions(source, path),
        ...overrides()?.define,
        ...own.define,
      },
    },
  );
  if (format === 'esm') return link(expandGlobs(code, path), path);
  if (!code.includes(GLOB_FUNCTION)) return code;
  throw refusal(path, 'import.meta.glob in a required file', 'Load the file with `import`.');
}

/** Whether a JavaScript file may rely on a bundler. Any other goes to Node as it stands. */
export function needsCompiling(path: string): boolean {
  if (isCommonJs(path)) return false;
  const source = readSource(path);
  if (usesDefinition(source) || overrides()?.sources[path]) return true;
  if (hasUnavailableImports(source, path)) return true;
  if (VITE_META.test(source) || (path.endsWith('.js') && !isInModulePackage(path))) return true;
  return specifiersIn(source, FROM).some((specifier) => findNonModule(specifier, path));
}

function loaderFor(path: string): Loader {
  return `${TYPESCRIPT.test(path) ? 'ts' : 'js'}${path.endsWith('x') ? 'x' : ''}`;
}

function tsconfigFor(source: string, path: string): string {
  const options = compilerOptionsFor(path);
  // A project that leaves JSX to its bundler gets the automatic runtime, as Vite's plugins choose.
  const isClassic = options.jsxFactory || /@jsx\s|\b(import|as|const)\s+React\b/.test(source);
  const fallback = isClassic ? 'react' : 'react-jsx';
  const jsx = /^react(-jsx|-jsxdev)?$/i.test(options.jsx ?? '') ? options.jsx : fallback;
  return JSON.stringify({ compilerOptions: { ...options, jsx } });
}

/** A CommonJS project uses these beside `import`. Other JavaScript may test for their absence. */
function commonJsNames(source: string, path: string): TransformOptions {
  const isNodes = !COMPILED.test(path) && /\btypeof (require|__dirname|__filename)\b/.test(source);
  if (isNodes) return {};
  const define = {
    __filename: JSON.stringify(path),
    __dirname: JSON.stringify(dirname(path)),
    ...(/\brequire\.main\s*[!=]==?\s*module\b/.test(source) ? { module: '{}' } : {}),
  };
  if (!/\brequire\b/.test(source)) return { define };
  return {
    define: { ...define, require: 'require$local' },
    banner:
      "import { createRequire as require$make } from 'node:module';" +
      'const require$local = require$make(import.meta.url);',
  };
}
