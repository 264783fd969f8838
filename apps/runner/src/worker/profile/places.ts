// Where a function lies in the user's source: through the loader's own map, or the file's.

import { readFileSync } from 'node:fs';
import type { Runtime } from 'node:inspector';
import { SourceMap } from 'node:module';
import { isAbsolute, relative, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { CACHE_VARIABLE } from '../../model/protocol.js';
import type { FunctionName } from '../../model/schema/profile.js';
import { cacheEntry } from '../loader/compile/source-maps.js';

type Position = Pick<Runtime.CallFrame, 'functionName' | 'url' | 'lineNumber' | 'columnNumber'>;

interface Mapping {
  map: SourceMap;
  /** What its sources are relative to. Absent, its one source is the file itself. */
  base?: URL;
}

const mappings = new Map<string, Mapping[]>();

export function sourcePlace(position: Position): Omit<FunctionName, 'kind'> {
  let { functionName: name, lineNumber: line, columnNumber: column } = position;
  let path = toPath(position.url);
  if (path === undefined) {
    const place = position.url === '' ? {} : { file: position.url.slice(0, 100), line: line + 1 };
    return { name: name || '(anonymous)', ...place };
  }
  if (!mappings.has(path)) mappings.set(path, mappingsOf(path));
  for (const { map, base } of mappings.get(path) as Mapping[]) {
    const found = map.findEntry(line, column);
    if (!('originalLine' in found)) break;
    name = originalName(map, name, line, column);
    [line, column] = [found.originalLine, found.originalColumn];
    if (base) path = sourceOf(found.originalSource, map, base);
  }
  const file = isAbsolute(path) ? relative('.', path).replaceAll(sep, '/') : path;
  return { name: name || '(anonymous)', file, line: Math.max(0, line) + 1 };
}

/** V8 gives the place of a function's parameters. A declared function's name stands just before. */
function originalName(map: SourceMap, name: string, line: number, column: number): string {
  const start = column - name.length;
  const found = map.findEntry(line, start) as { generatedColumn?: number; name?: string };
  return (name !== '' && found.generatedColumn === start && found.name) || name;
}

function mappingsOf(path: string): Mapping[] {
  const cache = process.env[CACHE_VARIABLE];
  const compiled = (cache ? ['esm', 'cjs'] : [])
    .flatMap((format) =>
      attempt(() => {
        const text = readFileSync(cacheEntry(cache as string, path, format), 'utf8');
        return { map: new SourceMap(JSON.parse(Buffer.from(text, 'base64').toString())) };
      }),
    )
    .slice(0, 1);
  return [...compiled, ...attempt(() => ownMapping(path))];
}

/** Of a file that was built before we saw it. */
function ownMapping(path: string): Mapping {
  const text = readFileSync(path, 'utf8');
  const [, address] =
    /^=(\S+)/.exec(text.split('//# sourceMappingURL').slice(1).at(-1) ?? '') ?? [];
  if (address === undefined) throw new Error('It has no map.');
  const inline = /^data:[^,]*;base64,(.*)/.exec(address)?.[1];
  const base = inline ? pathToFileURL(path) : new URL(address, pathToFileURL(path));
  const json = inline ? Buffer.from(inline, 'base64').toString() : readFileSync(base, 'utf8');
  return { map: new SourceMap(JSON.parse(json)), base };
}

function sourceOf(source: string, { payload: { sourceRoot } }: SourceMap, base: URL): string {
  const whole = sourceRoot ? `${sourceRoot.replace(/\/$/, '')}/${source}` : source;
  return (URL.canParse(whole, base.href) && toPath(new URL(whole, base).href)) || whole;
}

function toPath(url: string): string | undefined {
  if (url.startsWith('file:')) return attempt(() => fileURLToPath(url))[0];
  return isAbsolute(url) ? url : undefined;
}

/** A map that is missing or broken leaves a function where V8 says it is. */
function attempt<Value>(read: () => Value): Value[] {
  try {
    return [read()];
  } catch {
    return [];
  }
}
