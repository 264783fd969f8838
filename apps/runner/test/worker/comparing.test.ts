import { expect, test } from 'vitest';
import { checkOutput } from '../../dist/worker/outputs/mismatch.js';
import { pack } from '../../dist/worker/outputs/pack.js';

const check = (a, b, suite = {}) => checkOutput(suite, {}, pack('a', a), pack('b', b));

function chain(length, last = 0) {
  let head = { value: last, next: null, previous: null };
  for (let value = 1; value < length; value++) {
    head = { value, next: head, previous: null };
    head.next.previous = head;
  }
  return head;
}

function ring(names) {
  const nodes = names.map((name) => ({ name, neighbours: new Set() }));
  for (const [at, node] of nodes.entries()) node.neighbours.add(nodes.at(at - 1));
  return nodes[0];
}

class Price {
  #cents;
  constructor(cents) {
    this.#cents = cents;
  }
  get cents() {
    return this.#cents;
  }
}

class Tagged extends Price {
  tag = 'EUR';
}

const amounts = new WeakMap();
class Lowered {
  constructor(cents) {
    amounts.set(this, cents);
  }
  get cents() {
    return amounts.get(this);
  }
}

class Nothing {
  map() {
    return this;
  }
}

const bytes = Uint8Array.of(1, 2, 3);

test.each([
  ['a Buffer and a Uint8Array', { body: Buffer.from(bytes) }, { body: bytes }],
  ['an ArrayBuffer and a view', bytes.buffer, new DataView(Uint8Array.of(0, 1, 2, 3).buffer, 1)],
  ['shared and clamped bytes', new SharedArrayBuffer(2), new Uint8ClampedArray(2)],
  ['long linked lists', chain(30_000), chain(30_000)],
  ['sets in another order', new Set([{ a: 1 }, 2, { b: 1 }]), new Set([{ b: 1 }, { a: 1 }, 2])],
  ['maps in another order', new Map([[1, [1]]]).set('b', 2), new Map([['b', 2]]).set(1, [1])],
  ['graphs with cycles', ring(['a', 'b', 'c']), ring(['a', 'b', 'c'])],
  ['equal private fields', [new Price(5), new Tagged(5)], [new Price(5), new Tagged(5)]],
  ['objects with no state', [{}, new Nothing(), Object.create(null)], [{}, new Nothing(), {}]],
  ['values that are not numbers', [Number.NaN, new Date(5), 1n], [Number.NaN, new Date(5), 1n]],
])('%s are equal, with no warning', async (_, a, b) => {
  expect(await check(a, b)).toEqual({});
});

test.each([
  ['bytes', Buffer.from([1, 2, 4]), bytes],
  ['bytes and wider numbers', Uint16Array.from(bytes), bytes],
  ['whole numbers that are close', 1_000_000_001, 1_000_000_000],
  ['small fractions', 1e-12, 2e-12],
  ['a fraction beside a large number', [1e9, 0.5], [1e9, 0.7]],
  ['text after a rounding error', [0.1 + 0.2, 'a'], [0.3, 'b']],
  ['a missing field', { a: 1, b: undefined }, { a: 1 }],
  ['sets', new Set([1, { a: 1 }]), new Set([1, { a: 2 }])],
  ['maps', new Map([[1, 1]]), new Map([[2, 1]])],
  ['graphs with cycles', ring(['a', 'b', 'c']), ring(['a', 'x', 'c'])],
  ['a field named __proto__', JSON.parse('{"__proto__":[1]}'), JSON.parse('{"__proto__":[2]}')],
])('a difference in %s is a mismatch, and is not put down to rounding', async (_, a, b) => {
  const { mismatch } = await check(a, b);
  expect(mismatch).toMatchObject({ against: 'reference', advice: undefined });
});

test('a difference at the end of a long list is located in few words', async () => {
  const { mismatch } = await check(chain(30_000, 7), chain(30_000, 8));
  expect(mismatch.message).toMatch(/\(\d+ more steps\)(\.next)+\.value: 7 against 8\.$/);
});

test.each([
  [0.1 + 0.2, 0.3],
  [{ mean: [Math.fround(0.1)] }, { mean: [0.1] }],
  [Float64Array.of(2.5, 1e-17), Float64Array.of(2.5, -3e-17)],
  [0, -0],
])('%o and %o differ by rounding, which the tolerance shown allows', async (a, b) => {
  const { mismatch } = await check(a, b);
  const tolerance = Number(/rounding.*`tolerance: (.*)`/.exec(mismatch.advice)[1]);
  expect(await check(a, b, { tolerance })).toEqual({});
  expect(await check(0.3, 0.31, { tolerance })).toHaveProperty('mismatch');
});

test('`verify` still gets a Buffer as a Buffer', async () => {
  const verify = (a, b) => a.equals(b);
  expect(await check(Buffer.from(bytes), Buffer.from(bytes), { verify })).toEqual({});
});

test('a difference in private fields is shown, and `output()` is asked for', async () => {
  const { notCompared } = await check({ total: new Price(12) }, { total: new Price(1234) });
  expect(notCompared).toContain('output.total.#cents: 12 against 1234');
  expect(notCompared).toContain('`output()`');
});

test.each([
  ['an id', new Price('a695'), new Price('50a2')],
  ['spare room', new Price([1, 0]), new Price([1, 0, 0, 0])],
])('private state that differs by %s is no mismatch', async (_, a, b) => {
  expect((await check(a, b)).mismatch).toBeUndefined();
});

test('a public difference is a mismatch beside a private one', async () => {
  const { mismatch } = await check([new Price(12), [[1]]], [new Price(1234), [[2]]]);
  expect(mismatch).toBeDefined();
});

test.each([
  ['beside public fields', new Tagged(12), new Tagged(1234)],
  ['in a WeakMap', new Lowered(12), new Lowered(1234)],
  ['in the engine', new WeakSet(), new WeakSet()],
  ['of a function', () => 12, () => 1234],
  ['of different classes', new Price(12), new Lowered(12)],
])('private state %s is not called equal, and `output()` is asked for', async (_, a, b) => {
  expect(await check(a, b)).toEqual({ notCompared: expect.stringContaining('`output()`') });
});

test('a getter that is not among the fields is not called', async () => {
  const make = () =>
    Object.defineProperty({}, 'size', {
      get() {
        throw new Error('not ready');
      },
    });
  expect((await check(make(), make())).mismatch).toBeUndefined();
});
