// What the parts of the result's schema are made of.

import * as z from '../../vendor/zod.js';
import { paramValue } from '../param-value.js';

/** What the published declarations call a schema's type. `from` is the package that declares it. */
export const TYPE_NAMES = z.registry<{ name: string; base?: z.ZodType; from?: string }>();

export function named<Schema extends z.ZodType>(
  name: string,
  schema: Schema,
  more: object = {},
): Schema {
  TYPE_NAMES.add(schema, { name, ...more });
  return schema;
}

export const object = <Shape extends z.ZodRawShape>(
  name: string,
  shape: Shape,
): z.ZodObject<Shape> => named(name, z.object(shape));
export const extended = <Base extends z.ZodRawShape, Shape extends z.ZodRawShape>(
  name: string,
  base: z.ZodObject<Base>,
  shape: Shape,
): z.ZodObject<Base & Shape> => named(name, z.object({ ...base.shape, ...shape }), { base });

export const KERNEL = { from: '@twinbench/kernel' };
export const amount = z.number().min(0);
export const count = z.int().min(0);
export const texts = z.array(z.string());
export const date = z.iso.datetime({ offset: true });
export const params = named('Params', z.record(z.string(), paramValue()), KERNEL);
export const verdict = named('Verdict', z.enum(['faster', 'slower', 'same', 'inconclusive']));
export const ratio = object('Ratio', { estimate: amount, low: amount, high: amount });

export const namesakeFile = z
  .string()
  .optional()
  .describe('Only if another file has a suite of this name.');
