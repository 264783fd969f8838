import { createHash } from 'node:crypto';
import { closeSync, openSync, writeFileSync } from 'node:fs';
import { seededRandom } from '../../apps/runner/dist/method/random.js';

const sha = (value) => createHash('sha1').update(`${value}`).digest('hex');
const machine = {
  platform: 'linux',
  arch: 'x64',
  kernel: '6.8.0',
  cpu: 'Example CPU',
  cpus: 4,
  memoryBytes: 2 ** 34,
};

/** Writes a history with 10% of noise, in which every series steps up by half at the middle run. */
export function writeHistory(path, { runs, cases, variants, checks }) {
  const random = seededRandom(1);
  const noisy = (value, spread) =>
    Math.round(1e4 * value * (1 + spread * (2 * random() - 1))) / 1e4;
  const table = (cell) =>
    Object.fromEntries(
      Array.from({ length: cases }, (_, index) => [
        `lookup key=u32 size=${1_000 * (index + 1)}`,
        Object.fromEntries(variants.map((name) => [name, cell()])),
      ]),
    );
  const fd = openSync(path, 'w');
  for (let run = 0; run < runs; run++) {
    const date = new Date(Date.UTC(2026, 0, 1, run)).toISOString();
    const record = {
      history: 1,
      id: sha(`run ${run}`).slice(0, 24),
      startedAt: date,
      addedAt: date,
      commit: { sha: sha(run + 1), dirty: false },
      base: checks ? sha(run) : undefined,
      node: '22.11.0',
      machine,
      nsPerCall: table(() => noisy(run < runs / 2 ? 200 : 300, 0.1)),
      paired: checks ? table(() => [noisy(1, 0.005), 0.002887, 8]) : undefined,
    };
    writeFileSync(fd, `${JSON.stringify(record)}\n`);
  }
  closeSync(fd);
}
