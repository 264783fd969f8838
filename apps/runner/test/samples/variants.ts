/** A measured variant whose trials scatter a little about `nsPerCall`. */
export function measured(name, nsPerCall, more = {}) {
  return {
    name,
    status: 'ok',
    nsPerCall,
    elapsedNsPerCall: nsPerCall,
    heapBytesPerCall: 0,
    tail: { of: 'calls', callsPerBatch: 1, p50Ns: nsPerCall, p99Ns: nsPerCall, maxNs: nsPerCall },
    setup: { totalNs: 1_000 },
    warnings: [],
    trials: [0, 1, 2, 3, 4, 5].map((index) => ({
      rounds: 20,
      calls: 1_000,
      ownNs: 1_000 * nsPerCall * (1 + ((index + name.length) % 3) / 1_000),
      overheadNsPerCall: 0,
    })),
    ...more,
  };
}

export function caseOf(variants, params = {}, suite = 'sum') {
  return { suite, file: `${suite}.bench.ts`, params, baseline: variants[0].name, variants };
}

export const OPTIMIZED_AWAY = { warnings: [{ code: 'optimized-away', message: 'It is empty.' }] };
