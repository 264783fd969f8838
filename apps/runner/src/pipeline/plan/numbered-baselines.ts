import { readFileSync } from 'node:fs';
import type { SuiteDescription } from '../../model/suite.js';
import { decode } from '../../system/encoding.js';
import type { ListedFile } from './list.js';

// A property's name in an object literal, quoted or bare.
const KEY = /(?<=(?:[{,]|^)\s*(?:async\s+)?)(?:(['"])(.*?)\1|([\w$]+))(?=\s*[:(,])/gm;

/**
 * The baseline is by default the first variant, but JavaScript lists an object's whole-number keys
 * before its others, in rising order. Gives a warning for each suite whose baseline that may have changed.
 */
export function numberedBaselines(listed: ListedFile[]): string[] {
  return listed.flatMap((entry) =>
    ('suites' in entry ? entry.suites : [])
      .filter((suite) => suite.isBaselineImplied && /^(0|[1-9]\d*)$/.test(suite.baseline))
      .filter((suite) => !isWrittenFirst(suite, decode(readFileSync(entry.file.path))))
      .map(
        ({ name, baseline }) =>
          `${entry.file.label}: the baseline of "${name}" is "${baseline}", because JavaScript puts names that are whole numbers first, wherever they are written. Set \`baseline\` to choose one.`,
      ),
  );
}

/** Only the file's text still has the written order. */
function isWrittenFirst({ name, baseline, variants }: SuiteDescription, source: string): boolean {
  const start = source.indexOf('variants', Math.max(0, source.indexOf(name)));
  const keys = [...source.slice(Math.max(0, start)).matchAll(KEY)].map(
    ([, , quoted, bare]) => quoted ?? bare,
  );
  const names = variants.map((one) => one.name);
  const first = keys.find((key) => names.includes(key as string));
  // Where the names are computed and all are numbers, the smallest is what a user expects.
  return first === undefined ? names.every((one) => /^\d+$/.test(one)) : first === baseline;
}
