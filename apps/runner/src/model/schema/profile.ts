import * as z from '../../vendor/zod.js';
import { amount, count, extended, named, object, texts } from './parts.js';

const place = {
  file: z.string().optional().describe("A source file from the run's folder, or a library's name."),
  line: count.optional(),
};

export const profiledName = object('FunctionName', {
  name: z.string(),
  kind: named('FunctionKind', z.enum(['js', 'wasm', 'native', 'gc'])),
  ...place,
});

export const profiledFunction = extended('ProfiledFunction', profiledName, {
  selfNsPerCall: amount.describe('Without the functions that it calls.'),
  kernel: z.boolean().optional().describe('WASM or addon code that is not part of the crossing.'),
});

export const grownFunction = extended('GrownFunction', profiledName, {
  addedNsPerCall: amount,
  share: amount.describe('Of the slowdown. Above 1 if other functions shrank.'),
  under: profiledName.optional().describe('The caller, if only its calls of this function grew.'),
});

export const deoptimisation = object('Deoptimisation', {
  name: z.string(),
  ...place,
  reason: z.string(),
  count,
});

export const profile = object('Profile', {
  samples: count,
  tookNs: amount.optional().describe('How long it took to make.'),
  functions: z.array(profiledFunction).describe('The largest first. They add up to `nsPerCall`.'),
  parts: object('ProfileParts', { kernelNs: amount, crossingNs: amount, gcNs: amount })
    .optional()
    .describe('Of a variant that calls WASM or an addon. They add up to `nsPerCall`.'),
  grew: z
    .array(grownFunction)
    .optional()
    .describe('Of a slower variant in a check: what grew by more than the noise.'),
  deoptimisations: z.array(deoptimisation).optional().describe('After the warm-up.'),
  notes: texts.optional(),
  file: z.string().optional().describe('Its stacks, in the `.profiles` folder beside the result.'),
});

export type Profile = z.infer<typeof profile>;
export type FunctionName = z.infer<typeof profiledName>;
export type ProfiledFunction = z.infer<typeof profiledFunction>;
export type GrownFunction = z.infer<typeof grownFunction>;
export type Deoptimisation = z.infer<typeof deoptimisation>;
