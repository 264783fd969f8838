// What a reader accepts. Another program may write only names, statuses, times and ratios, and a
// later release may add fields and warning codes. A list that is missing is read as empty.

import * as z from '../vendor/zod.js';
import { caseSchema, failedSchema, measuredSchema, resultSchema } from './result.js';

const warnings = z.array(z.object({ code: z.string(), message: z.string() })).default([]);

const measured = measuredSchema
  .partial({
    elapsedNsPerCall: true,
    heapBytesPerCall: true,
    inlined: true,
    tail: true,
    setup: true,
  })
  .extend({ warnings, trials: measuredSchema.shape.trials.default([]) });
const variant = z.discriminatedUnion('status', [measured, failedSchema.extend({ warnings })]);
const storedCase = caseSchema.partial({ file: true }).extend({ variants: z.array(variant).min(1) });

export const storedResultSchema = resultSchema
  .partial({ startedAt: true, seed: true, machine: true, versions: true, settings: true })
  .extend({
    cases: z.array(storedCase),
    backends: resultSchema.shape.backends.default([]),
    growth: resultSchema.shape.growth.default([]),
  });

export type StoredResult = z.infer<typeof storedResultSchema>;
export type StoredCase = z.infer<typeof storedCase>;
export type StoredVariant = z.infer<typeof variant>;
export type StoredMeasured = z.infer<typeof measured>;

/** Adds the missing lists in place. Parsing would add them too, but would drop unknown fields. */
export function withLists(valid: z.input<typeof storedResultSchema>): StoredResult {
  valid.backends ??= [];
  valid.growth ??= [];
  for (const one of valid.cases.flatMap(({ variants }) => variants)) {
    one.warnings ??= [];
    if (one.status === 'ok') one.trials ??= [];
  }
  return valid as StoredResult;
}
