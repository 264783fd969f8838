import { GET, type IntegerKeys, type MapBackend } from '../backends/kernel.js';
import type { Store } from './store.js';

/** Integer keys under a built-in hasher, which reach the kernel as they are. */
export function integerStore(kernel: MapBackend, key: 'u32' | 'u64'): Store<number | bigint> {
  const Keys = key === 'u32' ? Uint32Array : BigUint64Array;
  return {
    apply: key === 'u32' ? kernel.apply32 : kernel.apply64,
    applyMany(map, operation, keys: IntegerKeys, values) {
      const clobbers = operation === GET && values && overwrites(values, keys);
      return kernel.applyMany(map, operation, clobbers ? keys.slice() : keys, values);
    },
    snapshot(map) {
      const keys = new Keys(kernel.size(map));
      const values = new Uint32Array(keys.length);
      kernel.copyEntries(map, keys, values);
      return { keys: () => keys.values(), values: () => values.values() };
    },
  };
}

/** Whether writing `out` from the front would change keys that are still to be read. */
function overwrites(out: Uint32Array, keys: IntegerKeys): boolean {
  const ahead = out.byteOffset - keys.byteOffset;
  // Two shared buffers may be handles to the same memory.
  const isShared = ({ buffer }: ArrayBufferView): boolean => !(buffer instanceof ArrayBuffer);
  const mayAlias = out.buffer === keys.buffer || (isShared(out) && isShared(keys));
  return ahead > 0 && ahead < keys.byteLength && mayAlias;
}
