import Module, { createRequire } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { refusal } from '../assets.js';
import { compile } from '../compile/cache.js';
import { COMPILED, isCommonJs, isUsers } from '../file-kinds.js';
import { remember } from '../notes.js';
import { overrides } from '../overrides.js';
import { isInModulePackage } from '../project.js';
import { resolveAfterNode } from '../resolve/resolve.js';
import { noticeThreads } from '../threads.js';

interface CompilingModule {
  _compile(code: string, file: string): void;
}

interface Resolving {
  _resolveFilename(request: string, parent?: { filename?: string }, ...rest: unknown[]): string;
}

export function hookRequire(): void {
  const { extensions } = createRequire(import.meta.url);
  for (const extension of ['.ts', '.cts', '.tsx', '.jsx', '.mts']) {
    extensions[extension] = requireCompiled;
  }
  const requireScript = extensions['.js'];
  extensions['.js'] = (module, file): unknown => {
    if (overrides()?.sources[file]) return requireCompiled(module, file);
    const isCompiled =
      file.endsWith('.js') &&
      isUsers(file) &&
      remember(`misnamed ${file}`, () => !isInModulePackage(file) && !isCommonJs(file));
    return (isCompiled ? requireCompiled : requireScript)(module, file);
  };

  const resolving = Module as unknown as Resolving;
  const resolveFilename = resolving._resolveFilename;
  resolving._resolveFilename = (request, parent, ...rest): string => {
    try {
      return resolveFilename.call(Module, request, parent, ...rest);
    } catch (error) {
      // Packages probe for optional files, and rely on Node's own answer.
      const importer = parent?.filename;
      if (!importer || !(isUsers(importer) || COMPILED.test(importer))) throw error;
      const url = new URL(resolveAfterNode(request, pathToFileURL(importer).href, error));
      if (!url.search) return fileURLToPath(url);
      throw refusal(importer, `${url.search} in a required file`, 'Use it in an ES module.');
    }
  };
}

function requireCompiled(module: object, file: string): void {
  const code = compile(file, 'cjs');
  noticeThreads(code);
  (module as CompilingModule)._compile(code, file);
}
