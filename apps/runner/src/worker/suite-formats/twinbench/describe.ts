import { paramValue } from '../../../model/param-value.js';
import type { SuiteDescription } from '../../../model/suite.js';
import * as z from '../../../vendor/zod.js';

const EXAMPLE = "export default { name: 'sum', variants: { js: () => () => sum(data) } }";

const isFunction = (value: unknown): boolean => typeof value === 'function';
const callable = z.custom(isFunction, 'must be a function');

function fields<Shape extends z.ZodRawShape>(shape: Shape, what: string): z.ZodObject<Shape> {
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? `has no field \`${issue.keys[0]}\`. Its fields are ${Object.keys(shape).join(', ')}`
        : `must be ${what}`,
  });
}

const gridValue = paramValue(
  'must be a string, a finite number or a boolean. Build anything else in the set-up',
);
const grid = z.record(
  z.string(),
  z.array(gridValue, 'must be a list of values, such as [1000]').min(1, 'needs at least one value'),
  'must be an object, such as { size: [1000] }',
);

const variant = z.preprocess(
  (value) => (isFunction(value) ? { setup: value } : value),
  fields(
    {
      setup: z.custom(isFunction, 'must be a function that returns the call to time'),
      backend: z.enum(['wasm', 'native'], 'must be "wasm" or "native"').optional(),
      algorithm: z.string('must be a string').optional(),
      nodeOptions: z
        .array(z.string('must be a string'), 'must be a list, such as ["--expose-gc"]')
        .refine((options) => options[0]?.startsWith('-') ?? true, 'must start with an option')
        .default([]),
      pin: z.boolean('must be true or false').default(true),
    },
    'a set-up function, which returns the call to time',
  ),
);

const suite = fields(
  {
    name: z.string('must be a string').min(1, 'must not be empty'),
    params: grid.default({}),
    fullParams: grid.default({}),
    variants: z
      .record(z.string(), variant, 'must be an object of set-up functions')
      .refine((variants) => Object.keys(variants).length > 0, 'needs at least one variant'),
    baseline: z.string("must be a variant's name").optional(),
    expect: callable.optional(),
    verify: z.union([z.boolean(), callable], 'must be false or a function').optional(),
    tolerance: z
      .custom(
        (value) => typeof value === 'number' && value >= 0 && value < 1,
        'must be a relative error below 1, such as 1e-9',
      )
      .optional(),
  },
  `an object, as in: ${EXAMPLE}`,
).superRefine(({ baseline, variants }, context) => {
  if (baseline === undefined || Object.hasOwn(variants, baseline)) return;
  const message = `is "${baseline}", but the variants are ${Object.keys(variants).join(', ')}`;
  context.addIssue({ code: 'custom', path: ['baseline'], message });
});

/** Checks a file's default export, and describes it as plain data. */
export function describeSuites(
  exported: unknown[],
): { suites: SuiteDescription[] } | { problem: string } {
  if (exported.length === 0) return { problem: `it exports no suite. For example: ${EXAMPLE}` };
  const suites: SuiteDescription[] = [];
  for (const [index, candidate] of exported.entries()) {
    const parsed = suite.safeParse(candidate);
    if (!parsed.success) {
      const subject = exported.length > 1 ? `suite ${index + 1}` : 'the suite';
      const { path, message } = parsed.error.issues[0] as z.core.$ZodIssue;
      const field = path.length > 0 ? `\`${path.join('.')}\` of ` : '';
      return { problem: `${field}${subject} ${message}.` };
    }
    const { name, params, fullParams, variants, baseline } = parsed.data;
    suites.push({
      name,
      params,
      fullParams,
      baseline: baseline ?? (Object.keys(variants)[0] as string),
      isBaselineImplied: baseline === undefined,
      variants: Object.entries(variants).map(([key, { setup: _, backend, ...options }]) => ({
        name: key,
        backend: backend ?? (key === 'wasm' || key === 'native' ? key : undefined),
        ...options,
      })),
    });
  }
  return { suites };
}
