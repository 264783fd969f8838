// A TypeScript project whose vitest files hold ten benchmarks each.

import { INPUTS, WORKLOADS } from './workloads.mjs';

const PER_FILE = 10;
// Each is a multiple of 20, so that every slowdown is a whole number of items.
const SIZES = [20, 100, 400, 2_000];
const SLOWDOWNS_PERCENT = [10, 25, 100];

/** Spreads `planted` slowdowns evenly over the list. */
export function listBenchmarks(count, planted) {
  const all = Array.from({ length: count }, (_, index) => {
    const workload = WORKLOADS[index % WORKLOADS.length];
    return {
      ...workload,
      name: `${workload.name}${index}`,
      size: SIZES[(index + Math.floor(index / WORKLOADS.length)) % SIZES.length],
      module: `part${Math.floor(index / PER_FILE)}`,
      slowerPercent: 0,
    };
  });
  for (let at = 0; at < planted; at++) {
    const one = all[Math.floor(((at + 0.5) * count) / planted)];
    one.slowerPercent = SLOWDOWNS_PERCENT[at % SLOWDOWNS_PERCENT.length];
  }
  return all;
}

/** The text of each file, by its path. */
export function projectFiles(benchmarks, hasSlowdowns) {
  const files = {
    'package.json': '{ "name": "many", "type": "module" }\n',
    '.gitignore': '.twinbench\n',
    'bench/inputs.ts': INPUTS,
  };
  for (const module of new Set(benchmarks.map((one) => one.module))) {
    const own = benchmarks.filter((one) => one.module === module);
    files[`src/${module}.ts`] = own.map((one) => libraryFunction(one, hasSlowdowns)).join('\n');
    files[`bench/${module}.bench.ts`] = `import { bench, describe } from 'vitest';
import { ${own.map(({ name }) => name).join(', ')} } from '../src/${module}';
import { draw, sentence, word } from './inputs';

describe('${module}', () => {
${own.map(declaration).join('\n')}
});
`;
  }
  return files;
}

/** A slowdown goes through some of the items again. */
function libraryFunction({ name, step, isAsync, slowerPercent }, hasSlowdowns) {
  const [async, awaited] = isAsync ? ['async ', 'await '] : ['', ''];
  const percent = 100 + (hasSlowdowns ? slowerPercent : 0);
  return `${async}function ${name}Step(x: any) { ${step} }
export ${async}function ${name}(items: unknown[]) {
  const results = new Array(items.length);
  for (let i = 0; i < (items.length * ${percent}) / 100; i++) {
    const at = i % items.length;
    results[at] = ${awaited}${name}Step(items[at]);
  }
  return results;
}
`;
}

/** As most of vitest's benchmarks do, these drop their result. */
function declaration({ name, item, size, isAsync }) {
  const body = isAsync
    ? `async () => { await ${name}(${name}Input); }`
    : `() => { ${name}(${name}Input); }`;
  return `  const ${name}Input = Array.from({ length: ${size} }, (_, i) => ${item});
  bench('${name}', ${body});`;
}
