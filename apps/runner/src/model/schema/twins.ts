import * as z from '../../vendor/zod.js';
import { amount, count, namesakeFile, object, ratio, verdict } from './parts.js';

const range = z.tuple([amount, amount]).describe('The smallest and the largest ratio of one pair.');

const TARGET = 'Its time ÷ native time: one source, so what WASM costs.';
const COMPILER = "The WASM twin's time ÷ its time: one target, so what the twin's language costs.";

const twinFactor = object('TwinFactor', { ratio, verdict });

export const twinComparison = object('TwinComparison', {
  wasm: z.string(),
  native: z.string(),
  algorithm: z.string().optional(),
  ratio: ratio.describe('WASM time ÷ native time.'),
  verdict,
  split: object('TwinSplit', {
    clang: z.string().describe("The variant that is the native twin's source, built for WASM."),
    target: twinFactor.describe(TARGET),
    compiler: twinFactor.describe(COMPILER),
  })
    .optional()
    .describe('The ratio as two factors, if there is a `wasm-clang` variant.'),
});

const backendFactor = object('BackendFactor', { cases: count, ratio, verdict, range });

export const backendComparison = object('BackendComparison', {
  suite: z.string(),
  file: namesakeFile,
  algorithm: z.string().optional().describe('Absent on the entry for the whole suite.'),
  cases: count,
  ratio: ratio.describe('WASM time ÷ native time: the geometric mean over the cases.'),
  verdict,
  range,
  split: object('BackendSplit', {
    target: backendFactor.describe(TARGET),
    compiler: backendFactor.describe(COMPILER),
    language: z.string().optional().describe('Of the WASM twins, if their toolchain tells it.'),
  })
    .optional()
    .describe('The ratio as two factors, over the twins that have a `wasm-clang` variant.'),
});
