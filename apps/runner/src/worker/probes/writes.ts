import { readFileSync } from 'node:fs';

// Node's threads wake each other with a write of this size.
const WAKE_UP_BYTES = 8;

/** Totals from Linux's accounts, from which wake-ups cancel out. Elsewhere, not a number. */
function written(): number {
  try {
    const accounts = readFileSync('/proc/self/io', 'latin1');
    const total = (name: string): number => Number(accounts.match(`${name}: (\\d+)`)?.[1]);
    return total('wchar') - WAKE_UP_BYTES * total('syscw');
  } catch {
    return Number.NaN;
  }
}

/** Also says whether `action`, or a child that it waited for, may have written to a file or socket. */
export async function watchWrites<Value>(action: () => Promise<Value>): Promise<[Value, boolean]> {
  const before = written();
  const value = await action();
  return [value, written() !== before];
}
