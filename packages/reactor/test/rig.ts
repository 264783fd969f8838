import { spawn } from 'node:child_process';
import { PassThrough } from 'node:stream';
import { manualClock } from '@twinbench/clock';
import { Reactor } from '@twinbench/reactor';
import { Deadline } from '@twinbench/timer';
import { onTestFinished } from 'vitest';

/** A reactor, by default on a manual clock, and a log for its handlers. */
export function rig(options = {}) {
  const clock = manualClock();
  const reactor = new Reactor({ clock, ...options });
  onTestFinished(() => reactor.close());
  const log = [];
  const pass = () => reactor.handleEvents(new Deadline(0));
  return {
    clock,
    reactor,
    log,
    pass,
    recorder: (handle = (event) => log.push(event)) => ({
      handle,
      close: ({ type }) => log.push(`close ${type}`),
    }),
    flush: async () => {
      while ((await pass()) > 0);
    },
    untilEmpty: async () => {
      while (reactor.registered.size > 0) await reactor.handleEvents();
    },
  };
}

export function streamOf(...items) {
  const stream = new PassThrough({ objectMode: true, highWaterMark: 1000 });
  for (const item of items) stream.write(item);
  return stream;
}

export function gate() {
  let open: () => void;
  const opened = new Promise<void>((resolve) => {
    open = resolve;
  });
  return { open, opened };
}

/** Runs a module that can import the built packages. */
export function node(script, stdio = ['pipe', 'pipe', 'inherit']) {
  const cwd = new URL('..', import.meta.url);
  const child = spawn(process.execPath, ['--input-type=module', '-e', script], { cwd, stdio });
  onTestFinished(() => void child.kill('SIGKILL'));
  return child;
}
