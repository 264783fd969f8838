import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { MessageChannel, Worker } from 'node:worker_threads';
import { monotonicClock } from '@twinbench/clock';
import { expect, test } from 'vitest';
import { node, rig } from './rig.js';

test('an exit gives the code or the signal, also if it came before the registration', async () => {
  const { reactor, log, recorder, untilEmpty } = rig();
  const exited = node('process.exit(7)');
  await once(exited, 'exit');
  reactor.register(exited, 'exit', recorder());
  const killed = node('setInterval(() => {}, 1000)');
  reactor.register(killed, 'exit', recorder());
  killed.kill('SIGKILL');
  await untilEmpty();
  expect(log).toEqual([
    { code: 7, signal: null },
    'close ended',
    { code: null, signal: 'SIGKILL' },
    'close ended',
  ]);
});

test.each(['before', 'after'])('a spawn error reaches a handler registered %s it', async (when) => {
  const { reactor, log, recorder, untilEmpty } = rig();
  const child = spawn('./no-such-program');
  if (when === 'after') await once(child, 'error');
  reactor.register(child, 'exit', ({ error }) => log.push(error.code));
  reactor.register(child.stdout, 'input', recorder());
  await untilEmpty();
  expect(log.sort()).toEqual(['ENOENT', 'close ended']);
});

test('a suspended pipe keeps its input after the child has exited', async () => {
  const { reactor, log, recorder, untilEmpty } = rig();
  const child = node(`process.stdout.write('last words')`);
  reactor.register(child.stdout, 'input', recorder());
  reactor.suspend(child.stdout);
  reactor.register(child, 'exit', () => setTimeout(() => reactor.resume(child.stdout), 20));
  await untilEmpty();
  expect(log).toEqual([Buffer.from('last words'), 'close ended']);
});

test('megabytes pass through a child and back unchanged', async () => {
  const { reactor, log, untilEmpty } = rig();
  const child = node('process.stdin.pipe(process.stdout)');
  const blocks = Array.from({ length: 100 }, (_, i) => Buffer.alloc(50_000, i));
  const sent = Buffer.concat(blocks);
  reactor.register(child.stdin, 'output', (out) =>
    blocks.length > 0 ? out.write(blocks.shift()) : out.end(),
  );
  reactor.register(child.stdout, 'input', (chunk) => log.push(chunk));
  await untilEmpty();
  expect(Buffer.concat(log).equals(sent)).toBe(true);
});

test('a child that floods its pipe starves neither a timer nor another child', async () => {
  const { reactor, log, untilEmpty } = rig({ clock: monotonicClock() });
  const flood = node(`
    import { writeSync } from 'node:fs';
    for (const block = Buffer.alloc(1 << 16); ; ) try { writeSync(1, block); } catch {}`);
  const echo = node('process.stdin.pipe(process.stdout)');
  let chunks = 0;
  reactor.register(flood.stdout, 'input', () => {
    if (chunks++ === 0) reactor.schedule(() => echo.stdin.end('heard'), 30e6);
  });
  reactor.register(echo.stdout, 'input', (chunk) => log.push(`${chunk}`) && flood.kill('SIGKILL'));
  await untilEmpty();
  expect(log).toEqual(['heard']);
});

test('a suspended worker loses no message, and its failure comes last', async () => {
  const { reactor, log, flush, untilEmpty } = rig();
  const script = `
    for (const n of [1, undefined, 3]) require('worker_threads').parentPort.postMessage(n);
    throw new Error('boom');`;
  const worker = new Worker(script, { eval: true });
  reactor.register(worker, 'message', {
    handle: (n) => log.push(n),
    close: ({ type, error }) => log.push(type, error.message),
  });
  reactor.suspend(worker);
  await new Promise((resolve) => worker.on('exit', resolve));
  await flush();
  expect(log).toEqual([]);
  reactor.resume(worker);
  await untilEmpty();
  expect(log).toEqual([1, undefined, 3, 'failed', 'boom']);
});

test('a port and an IPC channel give their messages, then end', async () => {
  const { reactor, log, recorder, untilEmpty } = rig();
  const { port1, port2 } = new MessageChannel();
  reactor.register(port1, 'message', recorder());
  port2.postMessage('port');
  port2.close();
  await untilEmpty();
  const child = node(`process.send('a'); process.send('b')`, ['ignore', 'pipe', 'inherit', 'ipc']);
  reactor.register(child, 'message', recorder());
  await untilEmpty();
  expect(log).toEqual(['port', 'close ended', 'a', 'b', 'close ended']);
});
