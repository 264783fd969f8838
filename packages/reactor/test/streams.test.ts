import { PassThrough, Readable, Writable } from 'node:stream';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rig, streamOf } from './rig.js';

test('sources are registered, inspected and removed by kind', () => {
  const { reactor } = rig();
  const [duplex, quiet, held] = [streamOf(1), streamOf(), streamOf(1)];
  for (const stream of [duplex, quiet, held]) reactor.register(stream, 'input', () => {});
  reactor.register(duplex, 'output', () => {});
  expect(() => reactor.register(duplex, 'input', () => {})).toThrow('already has a handler');
  expect([reactor.suspend(held), reactor.suspend(streamOf())]).toEqual([true, false]);

  const kinds = (set) => [duplex, quiet, held].map((stream) => set.get(stream)?.join());
  expect(kinds(reactor.registered)).toEqual(['input,output', 'input', 'input']);
  expect(kinds(reactor.ready)).toEqual(['input,output', undefined, undefined]);
  expect(kinds(reactor.suspended)).toEqual([undefined, undefined, 'input']);
  expect([reactor.remove(duplex, 'input'), reactor.remove(held)]).toEqual([1, 1]);
  expect(kinds(reactor.registered)).toEqual(['output', 'input', undefined]);
  expect(reactor.suspended.size).toBe(0);
});

test('closing leaves no listener on a stream', () => {
  const { reactor } = rig();
  const stream = streamOf();
  const listeners = () => stream.eventNames().map((name) => [name, stream.listenerCount(name)]);
  const before = listeners();
  for (const kind of ['input', 'output']) reactor.register(stream, kind, () => {});
  reactor.close();
  expect(listeners()).toEqual(before);
});

test('a suspended stream pushes back, and keeps its end until it is resumed', async () => {
  const { reactor, log, recorder, flush, untilEmpty } = rig();
  const stream = new PassThrough({ highWaterMark: 4, encoding: 'utf8' });
  reactor.register(stream, 'input', recorder());
  reactor.suspend(stream);
  stream.write('12345');
  await flush();
  expect(stream.write('67890')).toBe(false);
  stream.end();
  await flush();
  expect([log, reactor.workPending]).toEqual([[], false]);
  reactor.resume(stream);
  await untilEmpty();
  expect(log.join('')).toBe('1234567890close ended');
});

test('no mix of suspending, removing and slow handling loses or reorders input', async () => {
  const step = fc.constantFrom('write', 'write', 'suspend', 'resume', 'swap', 'pass', 'pass');
  const steps = fc.array(step, { maxLength: 60, size: 'max' });
  const property = fc.asyncProperty(steps, fc.nat(8), async (script, highWaterMark) => {
    const { reactor, log, pass, untilEmpty } = rig();
    const stream = new PassThrough({ highWaterMark });
    const handler = (chunk) => new Promise(setImmediate).then(() => log.push(chunk));
    let written = '';
    const actions = {
      write: (i) => {
        written += `${i},`;
        stream.write(`${i},`);
      },
      suspend: () => reactor.suspend(stream),
      resume: () => reactor.resume(stream),
      swap: () => reactor.remove(stream) && reactor.register(stream, 'input', handler),
      pass,
    };
    reactor.register(stream, 'input', handler);
    for (const [i, action] of script.entries()) await actions[action](i);
    reactor.resume(stream);
    stream.end();
    await untilEmpty();
    expect(log.join('')).toBe(written);
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

test('a stream that ended before it was registered closes its handler', async () => {
  const { reactor, log, recorder, untilEmpty } = rig();
  const stream = Readable.from([]);
  await stream.toArray();
  reactor.register(stream, 'input', recorder());
  await untilEmpty();
  expect(log).toEqual(['close ended']);
});

test('a failure comes after the input before it: to the close hook, or else to the caller', async () => {
  const { reactor, log, recorder, untilEmpty } = rig();
  const [hooked, bare] = [streamOf(1, 2), streamOf()];
  reactor.register(hooked, 'input', recorder());
  hooked.destroy(new Error('hooked'));
  await untilEmpty();
  expect(log).toEqual([1, 2, 'close failed']);
  reactor.register(bare, 'input', () => {});
  bare.destroy(new Error('bare'));
  await expect(reactor.run()).rejects.toThrow('bare');
});

test('output is dispatched only while the stream has room', async () => {
  const { reactor, log, recorder, flush, untilEmpty } = rig();
  const acks = [];
  const write = (_chunk, _encoding, ack) => acks.push(ack);
  const stream = new Writable({ highWaterMark: 2, write });
  const fill = (out) => (log.push('room') < 3 ? out.write('x') : out.end());
  reactor.register(stream, 'output', recorder(fill));
  await flush();
  expect(log).toEqual(['room', 'room']);
  while (acks.length > 0) acks.shift()();
  await untilEmpty();
  expect(log).toEqual(['room', 'room', 'room', 'close ended']);
});
