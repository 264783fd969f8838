import { REMOVE, Reactor } from '@twinbench/reactor';
import { expect, test } from 'vitest';
import { gate, rig, streamOf } from './rig.js';

const boom = new Error('boom');
const fail = () => {
  throw boom;
};

test.each([
  ['returns', () => REMOVE],
  ['resolves to', async () => REMOVE],
])('a handler that %s REMOVE is closed, and the rest stays in the stream', async (_, handle) => {
  const { reactor, log, recorder, flush } = rig();
  const stream = streamOf(1, 2);
  reactor.register(stream, 'input', recorder(handle));
  await flush();
  reactor.register(stream, 'input', recorder());
  await flush();
  expect(log).toEqual(['close removed', 2]);
});

test.each([
  ['throws', fail],
  ['rejects', async () => fail()],
])('a handler that %s is closed once, and the others go on', async (_, handle) => {
  const { reactor, log, recorder, flush } = rig();
  const stream = streamOf(1, 2);
  reactor.register(stream, 'input', recorder(handle));
  reactor.register(streamOf('other'), 'input', (item) => log.push(item));
  await expect(reactor.run()).rejects.toBe(boom);
  await flush();
  expect(reactor.remove(stream)).toBe(0);
  reactor.close();
  expect(log.sort()).toEqual(['close threw', 'other']);
});

test('a close hook waits for the call in progress', async () => {
  const { reactor, log, recorder, pass } = rig();
  const { open, opened } = gate();
  const stream = streamOf(1);
  reactor.register(
    stream,
    'input',
    recorder(() => opened.then(() => log.push('done'))),
  );
  await pass();
  expect([reactor.remove(stream), reactor.remove(stream), log]).toEqual([1, 0, []]);
  open();
  await pass();
  expect(log).toEqual(['done', 'close removed']);
});

test('close runs every hook though some throw, and then throws their errors', () => {
  const { reactor, log, recorder } = rig();
  reactor.schedule({ handle() {}, close: fail }, 1);
  reactor.register(streamOf(), 'input', { handle() {}, close: fail });
  reactor.register(streamOf(), 'input', recorder());
  expect(() => reactor.close()).toThrow(expect.objectContaining({ errors: [boom, boom] }));
  expect(log).toEqual(['close closed']);
});

test('a rejection that comes between two waits is reported by the next', async () => {
  const { reactor, pass } = rig();
  const { open, opened } = gate();
  reactor.notify(() => opened.then(fail));
  await pass();
  open();
  await new Promise(setImmediate);
  await expect(pass()).rejects.toBe(boom);
  expect(await pass()).toBe(0);
});

test('handlers overlap up to the limit', async () => {
  const { reactor, log, flush } = rig({ maxConcurrency: 2 });
  const gates = [gate(), gate(), gate()];
  for (const [i, { opened }] of gates.entries()) {
    reactor.register(streamOf(i), 'input', (item) => log.push(item) && opened);
  }
  await flush();
  expect(log).toEqual([0, 1]);
  gates[1].open();
  await flush();
  expect(log).toEqual([0, 1, 2]);
});

test('a handler never overlaps itself, whatever calls it, and holds up no other', async () => {
  const { reactor, log, flush } = rig();
  const { open, opened } = gate();
  const handler = (event) => log.push(event.token ?? event) && opened;
  reactor.schedule(handler, 0, { token: 'first' });
  reactor.schedule(handler, 0, { token: 'timer' });
  reactor.notify(handler, 'note');
  reactor.notify(() => log.push('other'));
  reactor.register(streamOf('a1', 'a2'), 'input', handler);
  reactor.register(streamOf('b1', 'b2'), 'input', handler);
  await flush();
  expect(log).toEqual(['first', 'other']);
  open();
  await flush();
  expect(log.slice(2)).toEqual(['timer', 'note', 'a1', 'b1', 'a2', 'b2']);
});

test('at a limit of one, endless async notifications do not starve input', async () => {
  const { reactor, log, pass } = rig({ maxConcurrency: 1, maxNotificationsPerPass: 3 });
  const again = async () => reactor.notify(again);
  reactor.notify(again);
  reactor.register(streamOf('input'), 'input', (item) => log.push(item));
  for (let i = 0; i < 4; i++) await pass();
  expect(log).toEqual(['input']);
});

test('an async close hook does not overlap a later call of its handler', async () => {
  const reactor = new Reactor();
  const log = [];
  const handler = {
    handle: ({ token }) => void log.push(token),
    async close() {
      log.push('closing');
      await new Promise(setImmediate);
      log.push('closed');
    },
  };
  reactor.schedule(handler, 0, { token: 'first' });
  reactor.schedule(handler, 0, { token: 'second' });
  while (!log.includes('second')) await reactor.handleEvents();
  expect(log.slice(0, 4)).toEqual(['first', 'closing', 'closed', 'second']);
  reactor.close();
});
