import { expect, test } from 'vitest';
import { warnedOf } from './warned.js';

const PRELUDE = `import { randomUUID } from 'node:crypto';
  const mixed = (n = 1500) => Array.from({ length: n }, (_, i) => (i * 7919 + 13) % 1009);
  const shared = mixed();
  const ascending = (a, b) => a - b;
  const total = (list) => { let sum = 0; for (const x of list) sum += x; return sum; };
  function sink(list, key = (x) => x) {
    for (let i = 1; i < list.length; i++)
      for (let j = i; j > 0 && key(list[j - 1]) > key(list[j]); j--) [list[j - 1], list[j]] = [list[j], list[j - 1]];
    return list;
  }
  const chain = () => mixed(200).reduce((next, value) => ({ value, next }), null);
  class Jobs {
    #waiting = mixed();
    flush() { while (this.#waiting.length > 0) this.#waiting.pop(); }
  }`;

test('a call that sorts or rewrites its input in place gets a warning and no verdict', () => {
  const faulty = {
    array: 'const a = mixed(); return () => sink(a);',
    typed: 'const a = Float64Array.from(mixed()); return () => { a.sort(); };',
    ofModule: 'return () => shared.sort(ascending)[0];',
    words: 'const state = { words: mixed().map(String) }; return async () => state.words.sort();',
    records: 'const a = mixed().map((id) => ({ id })); return () => sink(a, (one) => one.id);',
    wrapped: 'const a = mixed(); const inner = () => sink(a); return () => inner();',
    aliased: 'const a = mixed(); let b; return { beforeEach() { b = a; }, run: () => sink(b) };',
  };
  const { names, variants } = warnedOf('stateful', faulty, PRELUDE);
  expect(names).toEqual(Object.keys(faulty));
  expect(variants.typed.warnings[0].message).toMatch(/first call did other work.*`beforeEach`/);
  expect(variants.typed.verdict).toBe('inconclusive');
});

test('a call that drains its input gets the warning', () => {
  const faulty = {
    queue:
      'const q = mixed(); return () => { let s = 0; while (q.length) s += q.shift(); return s; };',
    oneByOne: 'const q = mixed(50); return () => q.pop();',
    map: 'const keys = mixed(); const m = new Map(keys.entries()); return () => { for (const k of keys.keys()) m.delete(k); };',
    privately: 'const jobs = new Jobs(); return () => jobs.flush();',
    compacted: `const a = mixed(); return () => {
      let n = 0; for (const x of a) if (x % 2) a[n++] = x; a.length = n; return n; };`,
    iterator: 'const items = mixed().values(); return () => ({ sum: total(items) });',
    reversed: `const head = chain(); return () => {
      let done = null; for (let at = head; at; ) { const { next } = at; at.next = done; done = at; at = next; } return done; };`,
  };
  expect(warnedOf('stateful', faulty, PRELUDE).names).toEqual(Object.keys(faulty));
});

test('counters, caches, lazy initialisation and random results are no fault', () => {
  const ordinary = {
    counter: 'let n = 0; return () => n++;',
    rarelyTrue: 'let n = 0; return () => n++ % 1e9 === 0;',
    cache: `const a = mixed(), cache = new Map();
      return () => { if (!cache.has(1)) cache.set(1, sink([...a])); return cache.get(1); };`,
    table: `const memo = new Array(60).fill(-1); memo[0] = 0; memo[1] = 1;
      const fib = (n) => (memo[n] < 0 ? (memo[n] = fib(n - 1) + fib(n - 2)) : memo[n]); return () => fib(59);`,
    recent: `const order = mixed(300), keys = order.toReversed();
      const use = (key) => order.splice(0, 300, ...order.filter((other) => other !== key), key);
      return () => { keys.forEach(use); return order[0]; };`,
    lazy: 'const a = mixed(); let ready = false; return () => { if (!ready) sink(a); ready = true; return a[9]; };',
    id: 'return () => randomUUID();',
  };
  expect(warnedOf('stateful', ordinary, PRELUDE).names).toEqual([]);
});

test('scratch space, a reset, and input that never settles are no fault', () => {
  const ordinary = {
    buffer:
      'const a = mixed(), out = new Int32Array(a.length); return () => { out.set(a); return out; };',
    copiedOver:
      'const a = Int32Array.from(mixed()), b = a.slice(); return () => { b.set(a); return b.sort(); };',
    truncated: `const a = mixed(), out = [...a]; return () => {
      let n = 0; for (const x of a) if (x % 2) out[n++] = x; out.length = n; return out; };`,
    reset:
      'const a = mixed(); let b = [...a]; return { beforeEach() { b = [...a]; }, run: () => b.sort(ascending) };',
    refilled: `const a = mixed(), q = [...a];
      return { beforeEach() { q.length = 0; q.push(...a); }, run() { while (q.length) q.pop(); } };`,
    flipped: 'const a = mixed(); return () => a.reverse();',
    rotated: 'const q = mixed(); return () => q.push(q.shift());',
  };
  expect(warnedOf('stateful', ordinary, PRELUDE).names).toEqual([]);
});
