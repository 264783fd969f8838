import type { Tool } from '../../../system/benchmark-tools.js';
import type { SuiteFormat } from './format.js';

export const SUITE_FORMATS: Record<Tool, () => Promise<SuiteFormat>> = {
  vitest: async () => (await import('./vitest.js')).vitest,
  tinybench: async () => (await import('./tinybench.js')).tinybench,
  mitata: async () => (await import('./mitata.js')).mitata,
  benchmark: async () => (await import('./benchmark-js.js')).benchmarkJs,
  'node:bench': async () => (await import('./node-bench.js')).nodeBench,
  benny: async () => (await import('./benny.js')).benny,
};
