import { xxh64 } from '@node-rs/xxhash';
import loadWasm from 'xxhash-wasm';

const bytes = Uint8Array.from({ length: 16_384 }, (_, i) => 31 * i);

export default {
  name: 'xxhash',
  variants: {
    native: () => () => xxh64(bytes),
    async wasm() {
      const { h64Raw } = await loadWasm();
      return () => h64Raw(bytes);
    },
  },
};
