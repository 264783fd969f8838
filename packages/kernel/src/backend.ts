export type Backend = 'wasm' | 'native';

/** What `twinbench-build` makes: the backends, and WASM from C or C++. */
export type BuildTarget = Backend | 'wasm-clang';

const UNAVAILABLE = 'TWINBENCH_UNAVAILABLE';

/**
 * Something cannot run on this machine, through no fault in its code. A variant whose set-up
 * throws this is reported as skipped, not as failed.
 */
export class UnavailableError extends Error {
  override readonly name = 'UnavailableError';
  /** Go by this, not by `instanceof`: a suite may load another copy of the class. */
  readonly code = UNAVAILABLE;
}

/**
 * Loads the backend asked for; if none was, native where it is available and WASM elsewhere.
 * @param onFallback is told why, when WASM stands in for native
 */
export async function loadBackend<Kernel>(
  backend: Backend | undefined,
  loaders: Record<Backend, () => Kernel | Promise<Kernel>>,
  onFallback?: (reason: string) => void,
): Promise<Kernel> {
  if (backend === 'wasm' || backend === 'native') return loaders[backend]();
  if (backend !== undefined) {
    throw new TypeError(`Unknown backend "${String(backend)}". Use "wasm" or "native".`);
  }
  try {
    return await loaders.native();
  } catch (error) {
    if ((error as { code?: unknown } | undefined)?.code !== UNAVAILABLE) throw error;
    onFallback?.((error as Error).message);
    return loaders.wasm();
  }
}
