import { expect, test } from 'vitest';
import { warnedOf } from './warned.js';

const PRELUDE = `
  const data = Float64Array.from({ length: 20_000 }, (_, i) => i + 0.5);
  const text = JSON.stringify([...data.slice(0, 50)]);
  const fib = (n) => (n < 2 ? n : fib(n - 1) + fib(n - 2));
  const churn = (x) => Math.sin(x) * Math.exp(x / 1e4) + Math.log(x) * Math.cos(x);
  function forget() { for (let i = 0; i < 500; i++) churn(data[i]); }
  function* halves() { for (const x of data) yield x / 2; }
  class Halves { #source = data; *[Symbol.iterator]() { for (const x of this.#source) yield x / 2; } }
  class Scaled { constructor(source, by) { Object.assign(this, { source, by }); }
    *[Symbol.iterator]() { for (const x of this.source) yield x * this.by; } }
  class Stack { constructor(top, rest) { this.top = top; this.rest = rest; this.size = (rest?.size ?? 0) + 1; }
    *[Symbol.iterator]() { for (let at = this; at; at = at.rest) yield at.top; } }
  class Bag { #items; constructor(items) { this.#items = items; } *[Symbol.iterator]() { yield* this.#items; } }`;

test('work that the optimiser removes gets a warning and no verdict', () => {
  const hollow = {
    call: 'return () => { churn(data[1]); };',
    unused: 'return () => { const result = churn(data[1]); };',
    counted: 'let n = 0; return () => { churn(data[n++ & 255]); };',
    overwritten: 'return () => { let x; for (let i = 0; i < 500; i++) x = churn(data[i]); };',
    inLoop: 'return () => { for (let i = 0; i < 2000; i++) Math.sin(i); };',
    inCallee: 'return () => forget();',
    method: 'return { async run() { for (let i = 0; i < 500; i++) churn(data[i]); } };',
    afterReset:
      'let copy; return { beforeEach() { copy = data.slice(0, 500); }, run() { for (let i = 0; i < 500; i++) churn(copy[i]); } };',
  };
  const { names, variants } = warnedOf('optimized-away', hollow, PRELUDE);
  expect(names).toEqual(Object.keys(hollow));
  expect(variants.inLoop.verdict).toBe('inconclusive');
});

test('work that is done although its result is dropped keeps its verdict', () => {
  const done = {
    returned: 'return () => fib(24);',
    recursive: 'return () => { fib(15); };',
    // V8 keeps what one turn of a loop hands to the next.
    carried:
      'return () => { let x = 1; for (let i = 0; i < 2000; i++) x = Math.imul(x, 31) ^ i; };',
    builtIn: 'return () => { JSON.parse(text); };',
    pattern: 'return () => { text.replace(/\\d+/g, "x"); };',
    array: 'return () => { const list = []; for (let i = 0; i < 500; i++) list.push(i); };',
    map: 'return () => { const map = new Map(); for (let i = 0; i < 200; i++) map.set(i, i); };',
    chained: 'const map = new Map(); let n = 0; return () => { map.set(n++ & 255, n); };',
    stored: 'const out = new Float64Array(1); return () => { out[0] = churn(data[1]); };',
    tallied: `let calls = 0; const seen = new Int32Array(1); return {
      run() { calls++; Atomics.add(seen, 0, 1); },
      teardown() { if (seen[0] !== calls) throw new Error('miscounted'); } };`,
    awaited: 'return async () => { await Promise.resolve(text).then(JSON.parse); };',
  };
  expect(warnedOf('optimized-away', done, PRELUDE).names).toEqual([]);
});

test('a result that works only when it is read gets the warning, and a collection does not', () => {
  const lazy = {
    generator: 'return () => halves();',
    sequence: 'return () => new Halves();',
    literal: 'return () => ({ [Symbol.iterator]: halves });',
    publicFields: 'return () => new Scaled(data, 2);',
    iterator: 'return () => data.entries();',
    field: 'return () => ({ count: data.length, rows: halves() });',
  };
  const eager = {
    bag: 'return () => new Bag(data.map((x) => x / 2));',
    lookedUp: 'const bags = new Map([[text, new Bag(data)]]); return () => bags.get(text);',
    persistent:
      'const rest = data.reduce((below, x) => new Stack(x, below), null); return () => new Stack(1, rest);',
    query: 'return () => new URLSearchParams("a=1&b=2");',
    read: 'return () => [...halves()].values();',
  };
  const { names } = warnedOf('optimized-away', { ...lazy, ...eager }, PRELUDE);
  expect(names).toEqual(Object.keys(lazy));
});
