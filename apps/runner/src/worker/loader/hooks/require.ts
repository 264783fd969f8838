import { createRequire } from 'node:module';
import { compile } from '../compile.js';

interface CompilingModule {
  _compile(code: string, file: string): void;
}

export function hookRequire(): void {
  const { extensions } = createRequire(import.meta.url);
  for (const extension of ['.ts', '.cts']) {
    extensions[extension] = (module, file): void => {
      (module as unknown as CompilingModule)._compile(compile(file, 'cjs'), file);
    };
  }
}
