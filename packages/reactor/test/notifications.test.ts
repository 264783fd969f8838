import { Worker } from 'node:worker_threads';
import { expect, test } from 'vitest';
import { gate, rig, streamOf } from './rig.js';

test('notify wakes a loop that waits', async () => {
  const { reactor } = rig();
  setTimeout(() => reactor.notify(), 5);
  expect(await reactor.handleEvents()).toBe(1);
});

test('the cap lets input through between notifications', async () => {
  const { reactor, log, flush } = rig({ maxNotificationsPerPass: 2 });
  const record = (event) => log.push(event);
  for (const n of [1, 2, 3, 4, 5]) reactor.notify(record, n);
  reactor.register(streamOf('a', 'b'), 'input', record);
  await flush();
  expect(log).toEqual([1, 2, 'a', 3, 4, 'b', 5]);
});

test('purging drops those of one handler or all, also behind a busy handler', async () => {
  const { reactor, log, flush } = rig();
  const { open, opened } = gate();
  const slow = (n) => log.push(n) && opened;
  for (const n of [1, 2, 3]) reactor.notify(slow, n);
  await flush();
  reactor.notify(slow, 4);
  reactor.notify(() => log.push('kept'));
  expect(reactor.purgeNotifications(slow)).toBe(3);
  open();
  await flush();
  reactor.notify(slow, 5);
  reactor.notify();
  expect([reactor.purgeNotifications(), reactor.workPending]).toEqual([2, false]);
  expect(log).toEqual([1, 'kept']);
});

test('a worker thread notifies through a port, in order', async () => {
  const { reactor, log } = rig();
  const port = reactor.notificationPort(async (n) => log.push(n) === 500 && reactor.stop());
  const script = `for (let n = 0; n < 500; n++) require('worker_threads').workerData.postMessage(n)`;
  new Worker(script, { eval: true, workerData: port, transferList: [port] });
  await reactor.run();
  expect(log).toEqual([...Array(500).keys()]);
});
