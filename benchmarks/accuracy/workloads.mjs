// Each workload is a set-up: given how much work to do (1 is the usual amount), it returns the call
// to time. Every tool times these same calls.

/** A chain of dependent multiplications, so its time is in proportion to its steps. */
function compute(scale) {
  const steps = Math.round(10_000 * scale);
  let state = 1;
  return () => {
    let x = state;
    for (let step = 0; step < steps; step++) x = Math.imul(x, 1_664_525) ^ (x >>> 15) ^ step;
    state = x & 0x3fffffff;
    return state;
  };
}

/** A pointer chase over 4 MiB, which is more than the L2 cache holds. */
function memory(scale) {
  const steps = Math.round(2_000 * scale);
  const next = Int32Array.from({ length: 2 ** 20 }, (_, index) => index);
  // Sattolo's shuffle gives one cycle through every slot.
  for (let index = next.length - 1, seed = 1; index > 0; index--) {
    seed = (Math.imul(seed, 1_664_525) + 1_013_904_223) | 0;
    const other = (seed >>> 8) % index;
    const held = next[index];
    next[index] = next[other];
    next[other] = held;
  }
  let position = 0;
  return () => {
    let at = position;
    for (let step = 0; step < steps; step++) at = next[at];
    position = at;
    return at;
  };
}

/** Small objects, each of which stays alive for a while, so that the collector has work to do. */
function allocation(scale) {
  const count = Math.round(1_000 * scale);
  const recent = new Array(4_096).fill(null);
  let cursor = 0;
  return () => {
    for (let id = 0; id < count; id++) {
      recent[cursor] = { id, pair: [id, cursor], weight: id / 3 };
      cursor = (cursor + 1) % recent.length;
    }
    return recent;
  };
}

/** Parses 10 kB of JSON, which is work for the engine's own C++ and for the collector. */
function json(scale) {
  const rows = Array.from({ length: Math.round(100 * scale) }, (_, id) => ({
    id,
    name: `user ${id}`,
    email: `user${id}@example.com`,
    tags: ['a', 'b', `${id % 7}`],
    score: id / 7,
    active: id % 2 === 0,
  }));
  const text = JSON.stringify(rows);
  return () => JSON.parse(text);
}

function kernel(backend) {
  return async () => {
    const { default: suites } = await import('../../packages/hashmap-bench/dist/suite.js');
    const { setup } = suites[0].variants[`${backend}/fx`];
    return (await setup({ workload: 'lookup-random', size: 10_000 })).run;
  };
}

export const workloads = {
  compute,
  memory,
  allocation,
  json,
  wasm: kernel('wasm'),
  native: kernel('native'),
};
