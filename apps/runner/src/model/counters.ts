import type { CounterName } from '@twinbench/host/counters';

export const COUNTER_WORDS: Record<CounterName, string> = {
  cycles: 'cycles',
  instructions: 'instructions',
  branchMisses: 'branch misses',
  cacheMisses: 'cache misses',
  pageFaults: 'page faults',
  contextSwitches: 'context switches',
};
