import wasm from 'libsodium-wrappers';
import native from 'sodium-native';

const message = Buffer.alloc(4_096, 'twins');

export default {
  name: 'sodium',
  variants: {
    native: () => () => {
      const digest = Buffer.alloc(32);
      native.crypto_generichash(digest, message);
      return digest;
    },
    async wasm() {
      await wasm.ready;
      return () => wasm.crypto_generichash(32, message);
    },
  },
};
