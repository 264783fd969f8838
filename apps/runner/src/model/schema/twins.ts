import * as z from '../../vendor/zod.js';
import { amount, count, namesakeFile, object, ratio, verdict } from './parts.js';

export const twinComparison = object('TwinComparison', {
  wasm: z.string(),
  native: z.string(),
  algorithm: z.string().optional(),
  ratio: ratio.describe('WASM time ÷ native time.'),
  verdict,
});

export const backendComparison = object('BackendComparison', {
  suite: z.string(),
  file: namesakeFile,
  algorithm: z.string().optional().describe('Absent on the entry for the whole suite.'),
  cases: count,
  ratio: ratio.describe('WASM time ÷ native time: the geometric mean over the cases.'),
  verdict,
  range: z.tuple([amount, amount]).describe('The smallest and the largest ratio of one pair.'),
});
