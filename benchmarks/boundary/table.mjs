import { isUnreliable } from '../../apps/runner/dist/model/reliability.js';
import { formatFactor, formatInterval, formatTime } from '../../apps/runner/dist/report/figures.js';
import { tableRow } from '../../apps/runner/dist/report/formats/markdown-text.js';

const CALLS = { empty: 'empty call', numbers: 'two numbers in, one out', callback: 'callback' };
const LABELS = new Map([
  ['boundary-call', ({ call }) => CALLS[call]],
  [
    'boundary-object',
    ({ direction, as }) => `object ${direction}${as === 'fields' ? ', as fields' : ''}`,
  ],
  ['boundary-string', ({ direction, size }) => `string ${direction}, ${sizeOf(size)}`],
  [
    'boundary-buffer',
    ({ direction, bytes, size }) => `buffer ${direction}, ${bytes}, ${sizeOf(size)}`,
  ],
]);
const HEAD = [
  'crossing',
  'JavaScript',
  'WASM',
  'Node-API',
  'WASM ÷ JavaScript',
  'Node-API ÷ JavaScript',
  'WASM ÷ Node-API',
];

function sizeOf(bytes) {
  if (bytes % 2 ** 20 === 0) return `${bytes / 2 ** 20} MiB`;
  return bytes % 2 ** 10 === 0 ? `${bytes / 2 ** 10} KiB` : `${bytes} B`;
}

const isSound = (variant) => variant?.status === 'ok' && !isUnreliable(variant);

function timeOf(variant) {
  if (isSound(variant)) return formatTime(variant.nsPerCall);
  return variant?.status === 'ok' ? 'unreliable' : (variant?.status ?? '');
}

function ratioOf(ratio, ...sides) {
  return ratio && sides.every(isSound)
    ? `${formatFactor(ratio.estimate)} ${formatInterval(ratio)}`
    : '';
}

function rowOf({ suite, params, variants, twins }) {
  const [js, wasm, native] = ['js', 'wasm', 'native'].map((wanted) =>
    variants.find(({ name }) => name === wanted),
  );
  return [
    LABELS.get(suite)(params),
    ...[js, wasm, native].map(timeOf),
    ratioOf(wasm?.ratio, wasm, js),
    ratioOf(native?.ratio, native, js),
    ratioOf(twins?.[0]?.ratio, wasm, native),
  ];
}

/** A check's variants are two commits, which these columns cannot show. */
export const boundaryCases = ({ cases }) =>
  cases.filter(({ suite, check }) => LABELS.has(suite) && !check);

export function tableOf(result) {
  const { machine, versions, settings, complete } = result;
  const rule = HEAD.map((_, column) => (column === 0 ? '---' : '--:'));
  const notes = [
    machine && `${machine.cpu}, ${machine.platform} ${machine.arch}.`,
    versions && `Node ${versions.node}.`,
    settings && `The intervals hold together with ${settings.confidencePercent}% confidence.`,
    !complete && 'The run stopped early.',
  ];
  const rows = [HEAD, rule, ...boundaryCases(result).map(rowOf)];
  return `${rows.map(tableRow).join('\n')}\n\n${notes.filter(Boolean).join(' ')}`;
}
