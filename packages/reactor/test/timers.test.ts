import { monotonicClock } from '@twinbench/clock';
import { afterEach, expect, test, vi } from 'vitest';
import { gate, rig } from './rig.js';

afterEach(() => vi.useRealTimers());

test('a timer closes after its one call, or when it is cancelled, even if due', async () => {
  const { reactor, log, recorder, pass } = rig();
  reactor.schedule(
    recorder(() => log.push(reactor.cancel(second))),
    0,
  );
  const second = reactor.schedule(recorder(), 0, { token: 'token' });
  expect(await pass()).toBe(1);
  expect(log).toEqual(['close removed', 'token', 'close ended']);
});

test('cancelling by handler gives the count and spares the others', async () => {
  const { reactor, pass } = rig();
  const handler = () => {};
  for (const each of [handler, () => {}, handler]) reactor.schedule(each, 0);
  expect([reactor.cancelHandler(handler), await pass()]).toEqual([2, 1]);
});

test('the beats that pass while a handler is busy merge into one call', async () => {
  const { reactor, clock, log, flush } = rig();
  const { open, opened } = gate();
  const handler = ({ deadlineNs, missed }) => log.push([deadlineNs, missed]) && opened;
  const id = reactor.schedule(handler, 10, { intervalNs: 10 });
  for (const ns of [10, 10, 25]) {
    clock.advance(ns);
    await flush();
  }
  open();
  reactor.changeInterval(id, 1);
  await flush();
  clock.advance(7);
  await flush();
  expect(log).toEqual([
    [10, 0],
    [20, 2],
    [50, 2],
  ]);
});

test('one host timer serves them all, and a timer 2^31 ms ahead fires then', async () => {
  vi.useFakeTimers({ now: 0 });
  const { reactor, log } = rig({ clock: { source: 'fake', now: () => Date.now() * 1e6 } });
  const running = reactor.run();
  await vi.advanceTimersByTimeAsync(0);
  const delaysMs = [2 ** 33, 2 ** 31, 500, 20];
  for (const ms of delaysMs) reactor.schedule(() => log.push(Date.now()), ms * 1e6);
  expect(vi.getTimerCount()).toBe(1);
  // This gives up on a timer that wakes the host again and again.
  await vi.runAllTimersAsync();
  // The fake clock puts off by 1 ms an immediate that a timer sets.
  const lateMs = log.map((ms, i) => ms - delaysMs.at(-1 - i));
  expect(lateMs.map((ms) => ms === 0 || ms === 1)).toEqual([true, true, true, true]);
  reactor.stop();
  await running;
});

test('at the concurrency limit, a due timer does not make the loop spin', async () => {
  vi.useFakeTimers();
  const { reactor, log } = rig({ maxConcurrency: 1 });
  const { open, opened } = gate();
  reactor.notify(() => reactor.schedule(() => log.push('timer'), 0) && opened);
  const running = reactor.run();
  await vi.runAllTimersAsync();
  expect(log).toEqual([]);
  open();
  await vi.runAllTimersAsync();
  expect(log).toEqual(['timer']);
  reactor.stop();
  await running;
});

test('real timers never fire early', async () => {
  const clock = monotonicClock();
  const { reactor, log } = rig({ clock });
  for (let i = 0; i < 30; i++) {
    reactor.schedule(({ deadlineNs }) => log.push(clock.now() - deadlineNs), i * 0.7e6);
  }
  while (log.length < 30) await reactor.handleEvents();
  expect(Math.min(...log)).toBeGreaterThanOrEqual(0);
});
