import { manualClock } from '@twinbench/clock';
import { expect, test } from 'vitest';
import { Meter } from '../../dist/worker/meters/time.js';
import { MS } from '../method/scripted-worker.js';

/** A meter on a thread whose every moment is scripted. */
function scriptedThread({ accounts = true } = {}) {
  const clock = manualClock();
  const usage = { threadCpuNs: 0, otherCpuNs: 0, runQueueNs: 0, waits: 0, preemptions: 0 };
  const spend = (ns, changes) => {
    clock.advance(ns);
    for (const [key, change] of Object.entries(changes)) usage[key] += change;
  };
  const thread = {
    readings: 0,
    run: (ns) => spend(ns, { threadCpuNs: ns }),
    preempt: (ns) => spend(ns, { runQueueNs: ns, preemptions: 1 }),
    steal: (ns) => spend(ns, {}),
    wait: (ns) => spend(ns, { waits: 1 }),
    yieldToOwnThread: (ns) => spend(ns, { runQueueNs: ns, preemptions: 1, otherCpuNs: ns }),
    runBesideOwnThread: (ns) => spend(ns, { threadCpuNs: ns, otherCpuNs: ns }),
    time(steps) {
      thread.meter.start();
      for (const [step, ns] of Object.entries(steps)) thread[step](ns);
      thread.meter.stop();
    },
    meter: new Meter(clock, 1, () => {
      thread.readings++;
      return accounts ? { ...usage, elapsedNs: clock.now() } : undefined;
    }),
  };
  return thread;
}

const inMs = ({ ownNs, elapsedNs, cpuNs }) => [ownNs / MS, elapsedNs / MS, cpuNs / MS];

test.each([
  ['running is its own time', { run: 2 * MS }, [2, 2, 2]],
  ["a neighbour's turn is taken out", { run: 2 * MS, preempt: 5 * MS }, [2, 7, 2]],
  ["a hypervisor's turn is taken out", { run: 2 * MS, steal: 5 * MS }, [2, 7, 2]],
  ['waiting is its own time', { run: MS, wait: 4 * MS }, [5, 5, 1]],
  ['the queue after a wait is taken out', { run: MS, wait: 4 * MS, preempt: 3 * MS }, [5, 8, 1]],
  ["its other thread's turn is its own", { run: MS, yieldToOwnThread: 3 * MS }, [4, 4, 4]],
  ['parallel threads add CPU time only', { runBesideOwnThread: 3 * MS }, [3, 3, 6]],
])('%s', (_, steps, ownElapsedAndCpu) => {
  const thread = scriptedThread();
  thread.time(steps);
  expect(inMs(thread.meter)).toEqual(ownElapsedAndCpu);
});

test.each(['run', 'wait', 'preempt'])(
  'a long gap between spans (%s) counts for nothing',
  (step) => {
    const thread = scriptedThread();
    for (let call = 0; call < 3; call++) {
      thread[step](10 * MS);
      thread.time({ run: MS, preempt: MS });
    }
    expect(inMs(thread.meter)).toEqual([3, 6, 3]);
  },
);

test('short spans seldom ask the OS, and a preempted one is not charged for the gaps before it', () => {
  const thread = scriptedThread();
  for (let call = 0; call < 1_000; call++) {
    thread.run(900);
    thread.time({ run: 100 });
  }
  expect(thread.readings).toBeLessThan(100);
  thread.run(900);
  thread.time({ run: 100, preempt: 4 * MS });
  expect(thread.meter.ownNs).toBe(1_001 * 100);
});

test('where the OS gives no account, all elapsed time counts and no CPU time is claimed', () => {
  const thread = scriptedThread({ accounts: false });
  thread.time({ run: MS, preempt: MS });
  expect([thread.meter.ownNs, thread.meter.countsCpu]).toEqual([2 * MS, false]);
});

test('a reset forgets earlier spans', () => {
  const thread = scriptedThread();
  thread.time({ run: 5 * MS });
  thread.meter.reset();
  thread.time({ run: MS });
  expect(inMs(thread.meter)).toEqual([1, 1, 1]);
});

test('a span that timed nothing is taken back, and stands for the cost of timing', () => {
  const clock = manualClock();
  const meter = new Meter(clock, 1, () => undefined);
  const span = (ns) => {
    meter.start();
    clock.advance(ns);
    meter.stop();
  };
  span(900);
  meter.disown(false);
  span(40);
  meter.disown(true);
  span(240);
  expect(meter).toMatchObject({ ownNs: 240, elapsedNs: 240, overhead: { spans: 1, ns: 40 } });
});
