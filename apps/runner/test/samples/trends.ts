import { createHash } from 'node:crypto';
import { noise } from '../method/noise.ts';

const sha = (index) => createHash('sha1').update(`${index}`).digest('hex');

/** What `history show` computes for `count` commits: a flat series, a step of 60%, and a creep. */
export function sampleTrends(count = 60) {
  const { normal } = noise(1);
  const all = Array.from({ length: count }, (_, index) => index);
  const at = Math.floor(0.6 * count);
  const times = (level) => all.map((index) => level(index) * Math.exp(0.05 * normal()));
  const links = all.map((run) => {
    const [estimate, margin] = [1.003 ** (run + 1), 1.004 ** Math.sqrt(run + 1)];
    return {
      run,
      ratio: 1.003,
      total: { estimate, low: estimate / margin, high: estimate * margin },
    };
  });
  const series = { machine: 0, case: 'sum size=1000', runs: all };
  return {
    runs: all.map((index) => ({
      startedAt: new Date(Date.UTC(2026, 0, 1 + index)).toISOString(),
      commit: { sha: sha(index + 1), dirty: false },
      base: sha(index),
      node: '22.11.0',
    })),
    machines: [
      {
        label: 'Example CPU, 4 CPUs, linux x64',
        platform: 'linux',
        arch: 'x64',
        kernel: '6.8.0',
        cpu: 'Example CPU',
        cpus: 4,
        memoryBytes: 2 ** 34,
      },
    ],
    series: [
      { ...series, variant: 'js', nsPerCall: times(() => 900), changes: [] },
      {
        ...series,
        variant: 'wasm',
        nsPerCall: times((index) => (index < at ? 250 : 400)),
        changes: [{ at, beforeNs: 250, afterNs: 400, ratio: 1.6, fromRun: at - 1, toRun: at }],
      },
    ],
    chains: [
      {
        case: 'sum size=1000',
        variant: 'js',
        firstRun: 0,
        lastRun: count - 1,
        length: count,
        links,
        total: links.at(-1).total,
      },
    ],
    confidencePercent: 99,
    notices: [],
  };
}
