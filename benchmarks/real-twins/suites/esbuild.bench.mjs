import * as native from 'esbuild';
import * as wasm from 'esbuild-wasm';
import { source } from '../typescript-source.mjs';

const options = { loader: 'ts', minify: true };

export default {
  name: 'esbuild',
  variants: {
    native: () => async () => (await native.transform(source, options)).code,
    wasm: () => async () => (await wasm.transform(source, options)).code,
  },
};
