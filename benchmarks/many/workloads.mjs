// What the project's library does. `item` makes the i-th input, and `step` is the work on one `x`.

const text = (words) => `sentence(i, ${words})`;
const record =
  '({ id: i, name: word(i), tags: [word(i + 1), word(i + 2)], score: draw(i) % 1000 })';
const numbers = (length) =>
  `Array.from({ length: ${length} }, (_, at) => draw(i * ${length} + at))`;
const words = (length) => `${text(length)}.split(' ')`;

export const WORKLOADS = [
  {
    name: 'collatz',
    item: 'i + 27',
    step: 'let steps = 0; for (let n = x; n > 1; steps++) n = n % 2 ? 3 * n + 1 : n / 2; return steps;',
  },
  {
    name: 'deviation',
    item: numbers(32),
    step: 'const mean = x.reduce((a, b) => a + b) / x.length; return Math.sqrt(x.reduce((a, b) => a + (b - mean) ** 2, 0));',
  },
  {
    name: 'checksum',
    item: text(12),
    step: 'let hash = 7; for (let at = 0; at < x.length; at++) hash = Math.imul(hash, 31) ^ x.charCodeAt(at); return hash;',
  },
  {
    name: 'titleCase',
    item: text(8),
    step: "return x.split(' ').map((one) => one[0].toUpperCase() + one.slice(1)).join(' ');",
  },
  { name: 'queryString', item: record, step: 'return new URLSearchParams(x).toString();' },
  { name: 'base64', item: text(20), step: "return Buffer.from(x).toString('base64');" },
  { name: 'parseJson', item: `JSON.stringify(${record})`, step: 'return JSON.parse(x);' },
  { name: 'writeJson', item: record, step: 'return JSON.stringify(x);' },
  { name: 'update', item: record, step: "return { ...x, tags: [...x.tags, 'new'], seen: true };" },
  {
    name: 'linkedList',
    item: numbers(16),
    step: 'let head = null; for (const value of x) head = { value, next: head }; return head;',
  },
  { name: 'clone', item: record, step: 'return structuredClone(x);' },
  { name: 'findVowels', item: text(10), step: 'return x.match(/\\b[aeiou]\\w+/g);' },
  { name: 'slug', item: text(6), step: "return x.replace(/[^a-m]+/g, '-');" },
  { name: 'sortNumbers', item: numbers(24), step: 'return [...x].sort((a, b) => a - b);' },
  { name: 'sortWords', item: words(16), step: 'return [...x].sort();' },
  {
    name: 'countWords',
    item: words(24),
    step: 'const counts = new Map(); for (const one of x) counts.set(one, (counts.get(one) ?? 0) + 1); return counts;',
  },
  { name: 'unique', item: numbers(24), step: 'return new Set(x.map((one) => one % 17)).size;' },
  { name: 'isoDate', item: 'draw(i) * 500', step: 'return new Date(x).toISOString();' },
  {
    name: 'middleware',
    isAsync: true,
    item: record,
    step: 'const user = await Promise.resolve(x); return await Promise.resolve(user.score + 1);',
  },
  {
    name: 'fanOut',
    isAsync: true,
    item: numbers(6),
    step: 'return Promise.all(x.map(async (one) => one + 1));',
  },
];

export const INPUTS = `export const draw = (i: number): number => Math.imul(i + 1, 2654435761) >>> 4;
export const word = (i: number): string => (draw(i) % 60466176).toString(36);
export const sentence = (i: number, length: number): string =>
  Array.from({ length }, (_, at) => word((i * 7 + at * 13) % 97)).join(' ');
`;
