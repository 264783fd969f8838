import * as z from '../../vendor/zod.js';

export const base = z.object({ ref: z.string(), sha: z.string() });
