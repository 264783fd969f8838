// Date's range, 100,000,000 days each side of 1970, so that every WallTime has a Date and a text.
const MAX_EPOCH_NS = 8_640_000_000_000_000_000_000n;
// FILETIME counts 100 ns from 1601-01-01, which is 134,774 days before 1970.
const FILETIME_AT_EPOCH = 116_444_736_000_000_000n;

/** A calendar timestamp. It is no number, so that two of them cannot be subtracted by mistake. */
export class WallTime {
  /** Since 1970-01-01T00:00:00Z. A number would round this to 256 ns. */
  readonly epochNs: bigint;

  constructor(epochNs: bigint) {
    if (typeof epochNs !== 'bigint') {
      throw new TypeError(
        `Cannot make a WallTime from ${describe(epochNs)}. Pass nanoseconds since 1970 as a bigint, or use WallTime.parse or WallTime.fromDate.`,
      );
    }
    if (epochNs > MAX_EPOCH_NS || epochNs < -MAX_EPOCH_NS) {
      throw new RangeError(
        `${epochNs} ns is more than 100,000,000 days from 1970, which is all that a WallTime or a Date can hold. Check the unit.`,
      );
    }
    this.epochNs = epochNs;
  }

  /**
   * Reads an ISO 8601 date and time with a zone. It undoes `toString` and `toJSON` exactly.
   *
   * Throws a `RangeError` for ambiguous text (no zone, or one like `CST`), impossible dates, leap
   * seconds, digits finer than a nanosecond, and week or ordinal dates.
   */
  static parse(text: string): WallTime {
    if (typeof text !== 'string') {
      throw new TypeError(
        `WallTime.parse needs ISO 8601 text, not ${describe(text)}. For a Date use WallTime.fromDate, and for nanoseconds new WallTime(bigint).`,
      );
    }
    return new WallTime(parseEpochNs(text));
  }

  static fromDate(date: Date): WallTime {
    // Unlike instanceof, this knows a Date from another realm.
    if (Object.prototype.toString.call(date) !== '[object Date]') {
      throw new TypeError(
        `WallTime.fromDate needs a Date, not ${describe(date)}. For milliseconds pass new Date(ms), and for text use WallTime.parse.`,
      );
    }
    if (Number.isNaN(date.getTime())) {
      throw new RangeError('WallTime.fromDate was given an Invalid Date. Check what made it.');
    }
    return new WallTime(BigInt(date.getTime()) * 1_000_000n);
  }

  /** As in C's `timeval`, microseconds count forwards: 0.25 s before 1970 is −1 s and 750,000 µs. */
  static fromTimeval(timeval: {
    seconds: number | bigint;
    microseconds: number | bigint;
  }): WallTime {
    const limit = MAX_EPOCH_NS / 1_000_000_000n;
    const seconds = field(timeval, 'seconds', -limit, limit);
    const microseconds = field(timeval, 'microseconds', 0n, 999_999n);
    return new WallTime(seconds * 1_000_000_000n + microseconds * 1_000n);
  }

  /** From a Windows FILETIME, whole or as its two unsigned 32-bit halves. */
  static fromFileTime(fileTime: bigint | { low: number; high: number }): WallTime {
    if (typeof fileTime !== 'bigint' && typeof fileTime !== 'object') {
      throw new TypeError(
        `WallTime.fromFileTime needs a bigint or { low, high }, not ${describe(fileTime)}. A number cannot hold a FILETIME exactly.`,
      );
    }
    const ticks =
      typeof fileTime === 'bigint'
        ? fileTime
        : (field(fileTime, 'high', 0n, 0xffff_ffffn) << 32n) |
          field(fileTime, 'low', 0n, 0xffff_ffffn);
    if (ticks !== BigInt.asUintN(64, ticks)) {
      throw new RangeError(
        `${ticks} is no FILETIME. Pass an unsigned 64-bit count of 100 ns since 1601.`,
      );
    }
    return new WallTime((ticks - FILETIME_AT_EPOCH) * 100n);
  }

  /** Earliest first, as `Array.prototype.sort` wants it. */
  static compare(a: WallTime, b: WallTime): -1 | 0 | 1 {
    if (typeof a?.epochNs !== 'bigint' || typeof b?.epochNs !== 'bigint') {
      throw new TypeError(
        `Cannot compare ${describe(a)} with ${describe(b)}. Make each a WallTime first, with WallTime.parse or WallTime.fromDate.`,
      );
    }
    if (a.epochNs === b.epochNs) return 0;
    return a.epochNs < b.epochNs ? -1 : 1;
  }

  /** Rounds down to the millisecond. */
  toDate(): Date {
    return new Date(Number(split(this.epochNs, 1_000_000n)[0]));
  }

  /** Rounds down to the microsecond. `microseconds` is never negative. */
  toTimeval(): { seconds: number; microseconds: number } {
    const [seconds, restNs] = split(this.epochNs, 1_000_000_000n);
    return { seconds: Number(seconds), microseconds: Number(restNs / 1_000n) };
  }

  /** Rounds down to 100 ns. */
  toFileTime(): bigint {
    const ticks = split(this.epochNs, 100n)[0] + FILETIME_AT_EPOCH;
    if (ticks !== BigInt.asUintN(64, ticks)) {
      throw new RangeError(
        `A FILETIME cannot hold ${this}: it runs from 1601 to May 60056. Store the text or epochNs instead.`,
      );
    }
    return ticks;
  }

  /** ISO 8601 in UTC, with all nine decimals. */
  toString(): string {
    const digits = String(split(this.epochNs, 1_000_000n)[1]).padStart(6, '0');
    return this.toDate().toISOString().replace('Z', `${digits}Z`);
  }

  toJSON(): string {
    return this.toString();
  }

  /** Stops untyped code too, where `end - start` would silently be NaN. */
  [Symbol.toPrimitive](hint: string): string {
    if (hint !== 'number') return this.toString();
    throw new TypeError(
      'Wall time can step, so it cannot measure an interval. Use monotonicClock(), or WallTime.compare to order timestamps.',
    );
  }
}

// Division rounds towards zero, which before 1970 is towards the future.
function split(ns: bigint, unitNs: bigint): [whole: bigint, restNs: bigint] {
  const restNs = ((ns % unitNs) + unitNs) % unitNs;
  return [(ns - restNs) / unitNs, restNs];
}

function field<T>(record: T, name: keyof T & string, min: bigint, max: bigint): bigint {
  const value: unknown = record?.[name];
  if (typeof value === 'bigint' || (typeof value === 'number' && Number.isInteger(value))) {
    if (value >= min && value <= max) return BigInt(value);
  }
  throw new RangeError(
    `Cannot make a WallTime with ${describe(value)} as "${name}". Pass an object whose "${name}" is a whole number from ${min} to ${max}.`,
  );
}

function describe(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (typeof value === 'object') return `an object (${value.constructor?.name ?? 'Object'})`;
  return `the ${typeof value} ${typeof value === 'string' ? quote(value) : String(value)}`;
}

function quote(text: string): string {
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}…` : text);
}

// Date.parse will not do: it drops nanoseconds, reads a missing zone as the local one, and turns
// 30 February into March.
function parseEpochNs(text: string): bigint {
  const refuse = (cause: string) =>
    new RangeError(`Cannot read ${quote(text)} as a timestamp: ${cause}.`);
  const form = 'Write it like 2017-05-18T00:00:07.202174413Z';

  // Word processors turn a hyphen into U+2212, which ISO 8601 allows as a minus sign.
  const plain = text.trim().replaceAll('\u2212', '-');
  if (/^-?\d{9,}(\.\d+)?$/.test(plain)) {
    throw refuse('a bare number has no unit. For nanoseconds, use new WallTime(BigInt(text))');
  }
  const date = /^(\d{4}|[+-]\d{6})(-?)(\d\d)\2(\d\d)(?:[T\s](.*))?$/i.exec(plain);
  if (!date) throw refuse(`it does not begin with an ISO 8601 calendar date. ${form}`);
  const [, year = '', , month = '', day = '', afterDate] = date;
  if (!afterDate) throw refuse('it has no time of day. For midnight in UTC, add T00:00Z');

  const time = /^(\d\d)(:?)(\d\d)(?:\2(\d\d)(?:[.,](\d+))?)?(?![\d:.,])\s?(.*)$/.exec(afterDate);
  if (!time) throw refuse(`its time of day is not hh:mm, hh:mm:ss or hh:mm:ss.fff. ${form}`);
  const [, hour = '', , minute = '', second = '00', fraction = '', zone] = time;
  if (!zone) {
    throw refuse('it has no zone. Add Z if it is UTC, or else its offset, such as +02:00');
  }

  // A zone's name in brackets, as Temporal and Java write it, adds nothing to the offset before it.
  const offset =
    /^(?:Z|UTC|([+-])([01]\d|2[0-3])(?:(:?)([0-5]\d)(?:\3([0-5]\d))?)?)(?:\[[\w/+:-]+\])?$/i.exec(
      zone,
    );
  if (!offset) {
    throw refuse(`${quote(zone)} is not a zone. End it with Z, or an offset from -23:59 to +23:59`);
  }
  const [, sign, offsetHour = '0', , offsetMinute = '0', offsetSecond = '0'] = offset;

  if (year === '-000000') throw refuse('the year zero has no minus sign. Write 0000');
  if (+month < 1 || +month > 12) {
    throw refuse(`there is no month ${month}. The order is year, month, day`);
  }
  // The calendar repeats every 400 years. Date.UTC would take the years 0 to 99 for the 1900s.
  const cycles = Math.floor(+year / 400) - 5;
  const likeYear = +year - cycles * 400;
  const lastDay = new Date(Date.UTC(likeYear, +month, 0)).getUTCDate();
  if (+day < 1 || +day > lastDay) throw refuse(`${year}-${month} has the days 01 to ${lastDay}`);
  if (minute === '59' && second === '60') {
    throw refuse('time since 1970 does not count leap seconds. Write 59.999999999 instead of 60');
  }
  const endOfDay = hour === '24' && !/[1-9]/.test(minute + second + fraction);
  if ((+hour > 23 && !endOfDay) || +minute > 59 || +second > 59) {
    throw refuse('there is no such time of day. A day runs from 00:00:00 to 24:00:00');
  }
  if (/[1-9]/.test(fraction.slice(9))) {
    throw refuse('it is finer than a nanosecond. Keep nine decimals');
  }

  const offsetS =
    (sign === '-' ? -1 : 1) * (+offsetHour * 3600 + +offsetMinute * 60 + +offsetSecond);
  const localS =
    Date.UTC(likeYear, +month - 1, +day, +hour, +minute, +second) / 1000 +
    cycles * 146_097 * 86_400;
  const epochNs =
    BigInt(localS - offsetS) * 1_000_000_000n + BigInt(fraction.slice(0, 9).padEnd(9, '0'));
  if (epochNs > MAX_EPOCH_NS || epochNs < -MAX_EPOCH_NS) {
    throw refuse('a WallTime runs from -271821-04-20 to +275760-09-13. Check the year');
  }
  return epochNs;
}
