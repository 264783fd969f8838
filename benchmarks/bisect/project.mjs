// A small library for reading logs, with a benchmark for each of its five functions.

const MODULES = {
  checksum: `export function checksum(text) {
  let [a, b] = [1, 0];
  for (let i = 0; i < text.length; i++) {
    a = (a + text.charCodeAt(i)) % 65521;
    b = (b + a) % 65521;
  }
  return b * 65536 + a;
}`,
  parse: `export function parse(lines) {
  return lines.map((line) => {
    const [time, level, path, ms] = line.split(' ');
    return { time: Number(time), level, path, ms: Number(ms) };
  });
}`,
  tally: `export function tally(records) {
  const totals = new Map();
  for (const { path, ms } of records) totals.set(path, (totals.get(path) ?? 0) + ms);
  return totals;
}`,
  slowest: `export function slowest(records) {
  return records.toSorted((a, b) => b.ms - a.ms).slice(0, 10);
}`,
  format: `export function format(records) {
  return JSON.stringify(records);
}`,
};

const SUITE = `import * as logs from '../src/index.js';

const lines = Array.from({ length: 200 }, (_, i) =>
  [1700000000 + i, ['info', 'warn'][i % 2], '/page/' + ((i * 7) % 23), (i * 7919) % 1000].join(' '),
);
const inputs = {
  checksum: () => lines.join('\\n'),
  parse: () => lines,
  tally: () => logs.parse(lines),
  slowest: () => logs.parse(lines),
  format: () => logs.parse(lines),
};

export default Object.entries(inputs).map(([name, make]) => ({
  name,
  variants: {
    js() {
      const [run, input] = [logs[name], make()];
      return () => run(input);
    },
  },
}));
`;

export const FUNCTIONS = Object.keys(MODULES);

/** Every twentieth call does its work twice, which costs 5% whatever the work is. */
function audited(name) {
  return `${MODULES[name].replace(`export function ${name}`, 'function compute')}

let calls = 0;
export let audit;
export function ${name}(input) {
  if (++calls % 20 === 0) audit = compute(input);
  return compute(input);
}`;
}

/** The files at one commit. Each commit adds a function that no benchmark calls to one module. */
export function projectFiles(commit, slowed) {
  const modules = FUNCTIONS.map((name, index) => {
    const additions = Array.from({ length: commit }, (_, at) => at + 1)
      .filter((at) => at % FUNCTIONS.length === index)
      .map((at) => `\nexport const feature${at} = (value) => value + ${at};`);
    const source = name === slowed ? audited(name) : MODULES[name];
    return [`src/${name}.js`, `${source}${additions.join('')}\n`];
  });
  return {
    ...Object.fromEntries(modules),
    'package.json': '{ "name": "logs", "type": "module" }\n',
    'src/index.js': FUNCTIONS.map((name) => `export * from './${name}.js';\n`).join(''),
    'bench/logs.bench.js': SUITE,
  };
}
