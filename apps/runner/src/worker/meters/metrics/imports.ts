// A set-up that imports what it needs is the way to charge each variant for its own code, so its
// imports must be told from the rest of it.

import { tracingChannel } from 'node:diagnostics_channel';
import Module, { createRequire } from 'node:module';

export interface ImportListener {
  /** Imports nest and overlap. Each that begins also ends. */
  begin(): void;
  end(): void;
}

/** Tells of each `import()` and `require()`, for as long as the process lives. */
export function watchImports({ begin, end }: ImportListener): void {
  const loading = Module as unknown as { _load: () => unknown };
  loading._load = new Proxy(loading._load, {
    apply(load, self, args): unknown {
      begin();
      try {
        return Reflect.apply(load, self, args);
      } finally {
        end();
      }
    },
  });
  const loader = internalLoader();
  if (loader) {
    loader.import = new Proxy(loader.import, {
      apply(load, self, args): Promise<unknown> {
        begin();
        return Reflect.apply(load, self, args).finally(end);
      },
    });
    return;
  }
  const ignore = (): void => {};
  tracingChannel('module.import').subscribe({
    start: begin,
    asyncStart: end,
    ...{ end: ignore, asyncEnd: ignore, error: ignore },
  });
}

/** The versions of Node that lack the channel are started with their internals exposed. */
function internalLoader(): { import: () => Promise<unknown> } | undefined {
  if (!process.execArgv.includes('--expose-internals')) return undefined;
  try {
    const internals = createRequire(import.meta.url)('internal/modules/esm/loader');
    return internals.getOrInitializeCascadedLoader();
  } catch {
    return undefined;
  }
}
