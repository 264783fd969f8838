import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import * as native from '@resvg/resvg-js';
import * as wasm from '@resvg/resvg-wasm';

const circles = Array.from(
  { length: 40 },
  (_, i) => `<circle cx="${5 * i}" cy="${(37 * i) % 200}" r="${10 + i}" fill="#38c" opacity=".5"/>`,
);
const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="200" height="200">${circles.join('')}</svg>`;
const options = { font: { loadSystemFonts: false } };

export default {
  name: 'resvg',
  variants: {
    native: () => () => new native.Resvg(svg, options).render().asPng(),
    async wasm() {
      const path = createRequire(import.meta.url).resolve('@resvg/resvg-wasm/index_bg.wasm');
      await wasm.initWasm(readFileSync(path));
      return () => new wasm.Resvg(svg, options).render().asPng();
    },
  },
};
