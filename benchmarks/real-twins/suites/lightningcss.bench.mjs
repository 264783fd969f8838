import * as native from 'lightningcss';
import * as wasm from 'lightningcss-wasm';

const rules = Array.from(
  { length: 150 },
  (_, i) =>
    `.card-${i} p:first-child { padding: ${i}px 0 ${i}px 0; background: hsl(${i} 50% 50%); }`,
);
const options = { filename: 'cards.css', code: Buffer.from(rules.join('\n')), minify: true };

export default {
  name: 'lightningcss',
  variants: {
    native: () => () => native.transform(options).code,
    wasm: () => () => wasm.transform(options).code,
  },
};
