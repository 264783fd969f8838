import type { ParamValue } from '@twinbench/kernel';
import type { Benchmark } from './format.js';

// The reverse of report/formats/names.ts: a text is bare, or else a JSON string.
const TEXT = String.raw`"(?:[^"\\\x00-\x1f]|\\["\\/bfnrt]|\\u[0-9a-f]{4})*"|[^/=#"]+`;
const PARAM = `/(${TEXT})=(${TEXT})`;
const NAME = new RegExp(
  `^(?<suite>${TEXT})(?:#(?<file>${TEXT})(?:#\\d+)?)?(?<params>(?:${PARAM})*)/(?<name>${TEXT})$`,
);

/** Takes apart a name that `twinbench report` gave to a tracker, such as `sum/size=1000/wasm`. */
export function parseExportedName(text: string): Omit<Benchmark, 'outcome'> | undefined {
  const { suite, file, params = '', name } = NAME.exec(text)?.groups ?? {};
  if (suite === undefined || name === undefined) return undefined;
  const pairs = [...params.matchAll(new RegExp(PARAM, 'g'))];
  return {
    suite: unquoted(suite),
    file: file && unquoted(file),
    params: Object.fromEntries(
      pairs.map(([, key = '', value = '']) => [unquoted(key), paramOf(value)]),
    ),
    name: unquoted(name),
  };
}

function unquoted(text: string): string {
  return text.startsWith('"') ? JSON.parse(text) : text;
}

function paramOf(text: string): ParamValue {
  if (text === 'true' || text === 'false') return text === 'true';
  return `${Number(text)}` === text ? Number(text) : unquoted(text);
}

/** An export has a warning's code, but not its words. */
export function exportedWarning(code: string): { code: string; message: string } {
  return { code, message: 'The result that this was exported from has the details.' };
}
