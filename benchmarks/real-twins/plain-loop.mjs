// Calls one variant in a plain loop, in a Node with no flags, for as long as each message asks.
// Usage: fork('plain-loop.mjs', [SUITE, VARIANT])
import { setImmediate } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';

const [file, name] = process.argv.slice(2);
const { default: suite } = await import(pathToFileURL(file));
const call = await suite.variants[name]();

process.on('disconnect', () => process.exit());
process.on('message', async (wantedMs) => {
  const startedAt = performance.now();
  let calls = 0;
  while (performance.now() - startedAt < wantedMs) {
    for (let left = 10; left > 0; left--, calls++) {
      const result = call();
      if (result instanceof Promise) await result;
    }
  }
  // Finalizers run here, as they would in any program that serves requests.
  await setImmediate();
  process.send({ calls, ms: performance.now() - startedAt });
});
process.send('ready');
