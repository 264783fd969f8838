import type { Clock } from '@twinbench/clock';

export interface WasmTimes {
  wasmCompileNs?: number;
  wasmInstantiateNs?: number;
}

/**
 * Times the WebAssembly API until the returned function is called, which puts it back. Watching the
 * API itself covers every way of loading a module, other people's packages too. `times` has the
 * totals so far.
 */
export function watchWasm(clock: Clock, times: WasmTimes = {}): () => WasmTimes {
  // Node has no WebAssembly under --jitless.
  if (typeof WebAssembly === 'undefined') return () => times;

  const { compile, instantiate, Module, Instance } = WebAssembly;
  const begin = (key: keyof WasmTimes): (() => void) => {
    const startedAt = clock.now();
    return () => {
      times[key] = (times[key] ?? 0) + clock.now() - startedAt;
    };
  };
  const timedCompile: typeof compile = (...args) => {
    const end = begin('wasmCompileNs');
    return awaited(compile(...args)).finally(end);
  };
  const timedInstantiate = async (
    source: BufferSource | WebAssembly.Module,
    imports?: WebAssembly.Imports,
    ...options: []
  ): Promise<WebAssembly.Instance | WebAssembly.WebAssemblyInstantiatedSource> => {
    const module =
      source instanceof Module ? source : await timedCompile(source as BufferSource, ...options);
    const end = begin('wasmInstantiateNs');
    const instance = await awaited(instantiate(module, imports)).finally(end);
    return module === source ? instance : { module, instance };
  };
  const timedClass = <Class extends object>(original: Class, key: keyof WasmTimes): Class =>
    new Proxy(original, {
      construct(target, args, newTarget): object {
        const end = begin(key);
        const made = Reflect.construct(target as new () => object, args, newTarget);
        end();
        return made;
      },
    });

  Object.assign(WebAssembly, {
    compile: timedCompile,
    instantiate: timedInstantiate,
    Module: timedClass(Module, 'wasmCompileNs'),
    Instance: timedClass(Instance, 'wasmInstantiateNs'),
  });
  return () => {
    Object.assign(WebAssembly, { compile, instantiate, Module, Instance });
    return { ...times };
  };
}

/** Newer Nodes let the event loop end while V8's threads compile, which would pass for a hang. */
function awaited<Value>(work: Promise<Value>): Promise<Value> {
  const keepAlive = setInterval(() => {}, 60_000);
  return work.finally(() => clearInterval(keepAlive));
}
