import Module, { createRequire } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { compile } from '../compile/cache.js';
import { COMPILED, isUsers } from '../file-kinds.js';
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
    extensions[extension] = (module, file): void => {
      const code = compile(file, 'cjs');
      noticeThreads(code);
      (module as unknown as CompilingModule)._compile(code, file);
    };
  }

  const resolving = Module as unknown as Resolving;
  const resolveFilename = resolving._resolveFilename;
  resolving._resolveFilename = (request, parent, ...rest): string => {
    try {
      return resolveFilename.call(Module, request, parent, ...rest);
    } catch (error) {
      // Packages probe for optional files, and rely on Node's own answer.
      const importer = parent?.filename;
      if (!importer || !(isUsers(importer) || COMPILED.test(importer))) throw error;
      return fileURLToPath(resolveAfterNode(request, pathToFileURL(importer).href, error));
    }
  };
}
