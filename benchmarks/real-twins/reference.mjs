import { fork } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

const LOOP = fileURLToPath(new URL('plain-loop.mjs', import.meta.url));
const BLOCK_MS = 50;
const WARM_UP_MS = 10_000;
const MEASURED_MS = 2_500;

/** Gives a function that runs a block, and adds it to the totals that it is given. */
async function startLoop(file, name, children) {
  const child = fork(LOOP, [file, name], { execArgv: [] });
  children.push(child);
  const failed = once(child, 'exit').then(() => new Error(`The plain loop of ${name} has ended.`));
  const reply = async () => {
    const first = await Promise.race([once(child, 'message'), failed]);
    if (first instanceof Error) throw first;
    return first[0];
  };
  await reply();
  return async (totals) => {
    child.send(BLOCK_MS);
    const { calls, ms } = await reply();
    totals.calls += calls;
    totals.ms += ms;
  };
}

/** The nanoseconds a call of plain loops that are warm. They alternate, so that drift hits both. */
export async function timePlainLoops(file) {
  const children = [];
  try {
    const loops = await Promise.all(
      ['native', 'wasm'].map(async (name) => {
        const runBlock = await startLoop(file, name, children);
        for (const warm = { calls: 0, ms: 0 }; warm.ms < WARM_UP_MS; ) await runBlock(warm);
        return { name, runBlock, totals: { calls: 0, ms: 0 } };
      }),
    );
    while (loops.some(({ totals }) => totals.ms < MEASURED_MS)) {
      for (const { runBlock, totals } of loops) await runBlock(totals);
    }
    return Object.fromEntries(
      loops.map(({ name, totals }) => [name, (1e6 * totals.ms) / totals.calls]),
    );
  } finally {
    for (const child of children) if (child.connected) child.disconnect();
  }
}
