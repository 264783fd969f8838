import native from '@swc/core';
import wasm from '@swc/wasm';
import { source } from '../typescript-source.mjs';

const options = { jsc: { parser: { syntax: 'typescript' }, target: 'es2020' }, swcrc: false };

export default {
  name: 'swc',
  variants: {
    native: () => () => native.transformSync(source, options).code,
    wasm: () => () => wasm.transformSync(source, options).code,
  },
};
