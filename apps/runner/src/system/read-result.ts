import {
  type StoredCase,
  type StoredResult,
  storedResultSchema,
  withLists,
} from '../model/stored-result.js';
import { UsageError } from '../model/usage-error.js';
import { VERSION } from '../model/version.js';
import * as z from '../vendor/zod.js';
import { MIB, readText } from './read-text.js';

const MAX_RESULT_BYTES = 256 * MIB;
const IS_HISTORY = 'is a history, not a result. `twinbench history show` reads it.';
const WAY_OUT = 'Give a file that `twinbench run --json FILE` or `twinbench check` saved.';

/** Reads and checks a result file. Fields that this version does not know are kept. */
export function readResult(path: string): StoredResult {
  return checkResult(path, readJson(path, WAY_OUT), WAY_OUT);
}

/** `wayOut` ends the message if the JSON is not twinbench's. */
export function checkResult(path: string, value: unknown, wayOut: string): StoredResult {
  refuseOtherFormats(path, value, wayOut);
  const issue = storedResultSchema.safeParse(value).error?.issues[0];
  if (issue) throw damaged(path, z.toDotPath(issue.path), issue.message);
  const result = withLists(value as StoredResult);
  for (const [index, measured] of result.cases.entries()) {
    const problem = whyUnpaired(measured);
    if (problem) throw damaged(path, `cases[${index}]`, problem);
  }
  return result;
}

/** The statistics pair each variant's trials with the baseline's first ones. */
function whyUnpaired({ variants, baseline }: StoredCase): string | undefined {
  const measured = variants.filter((one) => one.status === 'ok');
  const counts = measured.map(({ trials }) => trials.length);
  const most = measured.find(({ name }) => name === baseline)?.trials.length ?? Infinity;
  const problem = 'its variants have different numbers of trials';
  if (counts.some((count) => count > most)) return `${problem}, and one has more than the baseline`;
  return counts.includes(0) && counts.some(Boolean) ? `${problem}, and one has none` : undefined;
}

export function damaged(
  path: string,
  field: string,
  problem: string,
  kind: string = 'result',
): UsageError {
  const reason = problem
    .replace(/^Invalid (input:|discriminator value\.) /, '')
    .replace('received undefined', 'but it is missing');
  return new UsageError(
    `${path} is not a valid ${kind}, at ${field}: ${reason}. Mend that field, or measure again.`,
  );
}

export function readJson(path: string, wayOut: string, toJson?: (text: string) => string): unknown {
  const saved = readText(path, MAX_RESULT_BYTES).trim();
  const text = toJson?.(saved) ?? saved;
  if (text === '') throw new UsageError(`${path} is empty. ${wayOut}`);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new UsageError(`${path} ${whyNotJson(text, (error as Error).message, wayOut)}`, {
      cause: error,
    });
  }
}

function whyNotJson(text: string, message: string, wayOut: string): string {
  if (text.startsWith('{"history":')) return IS_HISTORY;
  if (/^<{7} /m.test(text)) return 'holds the markers of a git conflict. Keep one side of it.';
  // V8 has no code for this, only words and a position.
  const position = Number(/at position (\d+)/.exec(message)?.[1]);
  if (/^[{[]/.test(text) && (message.includes('end of JSON') || position >= text.length))
    return 'is truncated: its JSON stops before the end. Copy or download it again, or measure again.';
  return `is not JSON: ${message.replace(/\s+/g, ' ')}. ${wayOut}`;
}

function refuseOtherFormats(path: string, value: unknown, wayOut: string): void {
  const fields = Object(value) as Record<string, unknown>;
  const { format, cases, history } = fields;
  if (typeof format === 'number' && format > 1) {
    throw new UsageError(
      `${path} has format ${format}, which is newer than the format 1 that twinbench ${VERSION} reads. Upgrade twinbench.`,
    );
  }
  if (format === 1 || (format !== undefined && cases !== undefined)) return;
  if (typeof history === 'number') throw new UsageError(`${path} ${IS_HISTORY}`);
  throw new UsageError(
    `${path} is JSON, but not a twinbench result: it has no "format": 1. Another tool may have written it. ${wayOut}`,
  );
}
