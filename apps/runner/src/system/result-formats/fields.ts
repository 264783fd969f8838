import * as z from '../../vendor/zod.js';

/** A time in any unit. The limit keeps it finite in nanoseconds. */
export const time = z.number().min(0).max(1e30);

/** Milliseconds since 1970, read as an ISO date. A result's year has four digits. */
export const epochMs = z
  .number()
  .min(0)
  .lt(Date.UTC(10_000, 0))
  .transform((ms) => new Date(ms).toISOString());

/** Whether `list` has an object with this key. */
export function someHas(list: unknown, key: string): boolean {
  return Array.isArray(list) && list.some((item) => key in Object(item));
}
