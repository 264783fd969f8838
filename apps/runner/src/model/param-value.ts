import type { ParamValue } from '@twinbench/kernel';
import * as z from '../vendor/zod.js';

/** The rule for a parameter's value, in a suite, in the options and in a result. */
export function paramValue(message?: string): z.ZodType<ParamValue, ParamValue> {
  return z.union([z.string(), z.number(), z.boolean()], message);
}
