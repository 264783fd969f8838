import type { StoredResult } from '../model/stored-result.js';
import { UsageError } from '../model/usage-error.js';
import * as z from '../vendor/zod.js';
import { checkResult, damaged, readJson } from './read-result.js';
import type { ResultFormat } from './result-formats/format.js';
import { RESULT_FORMATS } from './result-formats/registry.js';
import { toResult } from './result-formats/to-result.js';

const WAY_OUT = [
  'Give a file from one of these:',
  'twinbench (run --json FILE, check or merge)',
  ...RESULT_FORMATS.map(({ label, isSeries }) =>
    isSeries ? `${label}, to \`history add\`` : label,
  ),
].join('\n  ');

export interface Runs {
  results: StoredResult[];
  /** The figures that are not times, each named once. */
  leftOut: string[];
  isSeries: boolean;
}

/** Reads a result of twinbench's or of another tool's, or a tracker's series of them. */
export function readRuns(path: string): Runs {
  const json = Object(readJson(path, WAY_OUT, toJson));
  const format = 'format' in json ? undefined : RESULT_FORMATS.find((one) => one.recognises(json));
  if (format) return readAs(format, path, json);
  return { results: [checkResult(path, json, WAY_OUT)], leftOut: [], isSeries: false };
}

/** Reads one run, of twinbench or of another tool. */
export function readAnyResult(path: string): StoredResult {
  const { results, isSeries } = readRuns(path);
  if (!isSeries) return results[0] as StoredResult;
  throw new UsageError(
    `${path} is a series of runs, not one result. Give it to \`twinbench history add\`, then use \`twinbench history show\`.`,
  );
}

function toJson(text: string): string {
  return RESULT_FORMATS.reduce((json, format) => format.toJson?.(json) ?? json, text);
}

function readAs(format: ResultFormat, path: string, json: unknown): Runs {
  try {
    const runs = format.read(json);
    const leftOut = [...new Set(runs.flatMap((run) => run.leftOut ?? []))];
    return { results: runs.map(toResult), leftOut, isSeries: format.isSeries ?? false };
  } catch (error) {
    const issue = error instanceof z.ZodError ? error.issues[0] : undefined;
    if (!issue) throw error;
    throw damaged(path, z.toDotPath(issue.path), issue.message, `file of ${format.label}`);
  }
}
