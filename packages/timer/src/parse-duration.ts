import { describe } from './check-input.js';
import { decimalToNs, isUnit, UNIT_NAMES, unitNs } from './duration-units.js';

const PART = /((?:\d+(?:\.\d+)?|\.\d+)(?:[eE][+-]?\d+)?)\s*(\p{L}*)\s*/uy;

/**
 * Nanoseconds in `1.5s`, `250 µs`, `250us` or `-1h 30min`. It reads all that `formatDuration` writes.
 * The units are `d` (24 h), `h`, `min` or `m`, `s`, `ms`, `us` or `µs`, and `ns`, in that order.
 */
export function parseDuration(text: string): number {
  if (typeof text !== 'string') {
    throw new TypeError(`Cannot parse ${describe(text)} as a duration. Pass text, such as "1.5s".`);
  }
  const refusal = (reason: string): RangeError =>
    new RangeError(
      `Cannot read "${text}" as a duration: ${reason}. Write it like "1.5s" or "2 min 30 s"; the units are ${UNIT_NAMES}.`,
    );
  const signed = text.trim();
  const parts = signed.replace(/^[+-]/, '');
  let totalNs = 0;
  let previousUnitNs = Infinity;
  let position = 0;
  do {
    PART.lastIndex = position;
    const [part, decimal = '', unit = ''] = PART.exec(parts) ?? [];
    if (part === undefined) {
      throw refusal(parts ? `"${parts.slice(position)}" is no number` : 'it has no number');
    }
    if (!isUnit(unit)) throw refusal(unit ? `"${unit}" is no unit` : `${decimal} has no unit`);
    // "1s 5m" is more likely a slip for "1s 5ms" than five minutes and a second.
    if (unitNs(unit) >= previousUnitNs) throw refusal('each unit must be smaller than the last');
    previousUnitNs = unitNs(unit);
    totalNs += decimalToNs(decimal, unit);
    position += part.length;
  } while (position < parts.length);
  if (!Number.isFinite(totalNs)) throw refusal('it is too long for a number');
  return signed.startsWith('-') ? 0 - totalNs : totalNs;
}
