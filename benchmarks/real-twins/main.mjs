import { fileURLToPath } from 'node:url';
import { formatDuration } from '@twinbench/timer';
import { Command } from 'commander';
import { inFolder, runTwinbench } from '../accuracy/commands.mjs';
import { count, repeatScenarios } from '../accuracy/repeat.mjs';
import { median, table } from '../accuracy/tables.mjs';
import { timePlainLoops } from './reference.mjs';

const pairs = [
  ['sqlite', 'sql.js ÷ better-sqlite3', 'Emscripten'],
  ['sodium', 'libsodium-wrappers ÷ sodium-native', 'Emscripten'],
  ['resvg', '@resvg/resvg-wasm ÷ @resvg/resvg-js', 'wasm-bindgen'],
  ['swc', '@swc/wasm ÷ @swc/core', 'wasm-bindgen'],
  ['lightningcss', 'lightningcss-wasm ÷ lightningcss', 'napi-rs'],
  ['esbuild', 'esbuild-wasm ÷ esbuild', 'Go'],
  ['xxhash', 'xxhash-wasm ÷ @node-rs/xxhash', 'WebAssembly text'],
].map(([name, packages, builtBy]) => ({ name, packages, builtBy }));

async function measure({ name }) {
  const file = fileURLToPath(new URL(`suites/${name}.bench.mjs`, import.meta.url));
  const twinbench = await inFolder({}, (folder) => runTwinbench([file], folder));
  return { scenario: name, twinbench, plain: await timePlainLoops(file) };
}

const plainRatio = ({ plain }) => plain.wasm / plain.native;
const gap = (run) => run.twinbench.ratio.estimate / plainRatio(run) - 1;
const percent = (share) => `${share < 0 ? '−' : '+'}${Math.abs(100 * share).toFixed(0)}%`;

function describe(run) {
  const { ratio, verdict, seconds, warnings, nsPerCall } = run.twinbench;
  const times = (native, wasm) => `${formatDuration(wasm)} ÷ ${formatDuration(native)}`;
  return [
    `${ratio.estimate.toFixed(2)} (${times(...nsPerCall)}), ${verdict}, in ${seconds.toFixed(0)} s`,
    `plain loops ${plainRatio(run).toFixed(2)} (${times(run.plain.native, run.plain.wasm)})`,
    ...warnings,
  ].join('; ');
}

function row({ name, packages, builtBy }, records) {
  const runs = records.filter(({ scenario }) => scenario === name);
  if (runs.length === 0) return [];
  const middle = (pick) => median(runs.map(pick));
  const [worst] = runs.map(gap).toSorted((a, b) => Math.abs(b) - Math.abs(a));
  const cells = [
    middle(({ twinbench }) => twinbench.ratio.estimate).toFixed(2),
    middle(plainRatio).toFixed(2),
    percent(worst),
    middle(({ twinbench }) => twinbench.seconds).toFixed(0),
  ];
  return [[packages, builtBy, ...cells]];
}

const program = new Command('pnpm bench:real-twins')
  .description('Compares WASM and native packages from npm, with twinbench and with plain loops.')
  .option('--runs <count>', 'runs of each pair; one run of all takes about 4 minutes', count, 1);
const records = await repeatScenarios(program, pairs, { measure, describe });
const head = ['WASM ÷ native', 'WASM built by', 'twinbench', 'plain loops', 'worst gap', 'seconds'];
console.log(
  table(
    head,
    pairs.flatMap((pair) => row(pair, records)),
  ),
);
