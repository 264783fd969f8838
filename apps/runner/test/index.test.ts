import { run } from 'twinbench';
import { expect, test } from 'vitest';

test.each([5, null, new URL('file:///sum.bench.ts')])(
  'run(%j) is not taken to mean the built-ins',
  async (suites) => {
    // The filter matches nothing, so that an argument which is wrongly ignored starts no long run.
    const error = await run(suites, { filter: 'no such case' }).catch((thrown) => thrown);
    expect(error.name).toBe('UsageError');
    expect(error.message).not.toContain('matches no case');
  },
);
