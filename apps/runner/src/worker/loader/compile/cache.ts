import { relative } from 'node:path';
import { CACHE_VARIABLE } from '../../../model/protocol.js';
import { readFileSync, renameSync, writeFileSync } from '../fs.js';
import { loaderSettings } from '../node-options.js';
import { digest } from '../notes.js';
import { overridesKey } from '../overrides.js';
import { cacheEntry, hasInlineMaps, MAP_COMMENT } from './source-maps.js';
import { type Format, transform } from './transform.js';

const formats = new Map<string, Format>();

/** A file's JavaScript. The first worker of a run to need it makes it for the others. */
export function compile(path: string, format: Format): string {
  warnOfSecondCopy(path, format);
  const cache = process.env[CACHE_VARIABLE];
  if (!cache) return transform(path, format);

  const entry = cacheEntry(cache, path, format);
  const codeFile = `${entry}-${digest(`${loaderSettings}${overridesKey()} ${hasInlineMaps()}`)}`;
  try {
    return readFileSync(codeFile, 'utf8');
  } catch {
    const whole = transform(path, format);
    const [comment = '', map = ''] = whole.match(MAP_COMMENT) ?? [];
    const code = hasInlineMaps() ? whole : whole.replace(comment, '');
    store(entry, map);
    store(codeFile, code);
    return code;
  }
}

function warnOfSecondCopy(path: string, format: Format): void {
  if (formats.has(path) && formats.get(path) !== format) {
    process.emitWarning(
      `${relative('.', path)} is both imported and required, so it runs twice and the copies share no state. Load it in one way only.`,
    );
  }
  formats.set(path, format);
}

function store(file: string, text: string): void {
  try {
    writeFileSync(`${file}.${process.pid}`, text);
    renameSync(`${file}.${process.pid}`, file);
  } catch {
    // The next worker compiles the file again.
  }
}
