// Node offers only those names of a CommonJS module that it can spot in the source, and none of a
// JSON file. A facade is a small module that stands between such a file and one importer, and
// exports the names that the importer asks for. They are constants, and cost what any import does.

import { createRequire } from 'node:module';

// A table of data can have a million keys, and a variable for each would take seconds to compile.
const MAX_NAMES = 5000;

export const FACADE_SCHEME = 'twinbench-facade:';
/** The export that stands for `* as name`, where the importer does more than read known names. */
export const WHOLE_NAMESPACE = '*whole*';
/** The export that is `module.exports` itself. */
export const EXPORTS = '*exports*';

export interface Facade {
  specifier: string;
  /** Set where the file is to be loaded by `require`. Of several, the first with the names counts. */
  paths?: string[];
  /** For `import()`, whose names are not known beforehand: the file is required to find them. */
  hasAllNames?: boolean;
  /** It is an error if one of these is missing. */
  required: string[];
  optional: string[];
  /**
   * Set where the default import is to be `exports.default`, as in code compiled from an ES module.
   * It lists what the importer reads from that import: code that is written for Node's own rule
   * reads names that only `exports` has, and keeps getting `exports`.
   */
  readOfDefault?: string[];
}

export function facadeSpecifier(facade: Facade): string {
  return FACADE_SCHEME + Buffer.from(JSON.stringify(facade)).toString('base64url');
}

/** `mayRequire` is false on the hooks' own thread, where a file would run a second time. */
export function facadeModule(encoded: string, mayRequire: boolean): string {
  const json = Buffer.from(encoded.slice(FACADE_SCHEME.length), 'base64url').toString();
  const { specifier, paths, hasAllNames, required, optional, readOfDefault }: Facade =
    JSON.parse(json);
  const from = JSON.stringify(specifier);
  if (hasAllNames && mayRequire && paths?.[0]) return requiringModule(paths[0]);
  if (hasAllNames) return `export * from ${from}; export { default } from ${from};`;
  const names = [...new Set([...required, ...optional])].filter(
    (name) => name !== 'default' && name !== WHOLE_NAMESPACE,
  );
  const importing = paths
    ? `${requiring(paths, names)} const namespace = {};`
    : `import * as namespace from ${from}; export * from ${from}; const all = namespace.default;`;
  const isWrapped = `all?.__esModule && 'default' in all &&
    ${JSON.stringify(readOfDefault)}.every((name) => !(name in all) || name in Object(all.default))`;
  const whole = optional.includes(WHOLE_NAMESPACE) ? [WHOLE_NAMESPACE] : [];
  // The error has no stack, as a line of the facade would pass for one of the importer's.
  return `${importing}
    const missing = ${JSON.stringify(required)}.find(
      (name) => name !== 'default' && !(name in namespace) && !(name in Object(all)));
    if (missing) throw Object.assign(new SyntaxError(
      "The requested module '" + ${from} + "' does not provide an export named '" + missing + "'"),
      { stack: '' });
    const main = ${readOfDefault ? `${isWrapped} ? all.default : all` : 'all'};
    export { main as default, all as ${JSON.stringify(EXPORTS)} };
    ${exportAs([...names, ...whole], (name) =>
      name === JSON.stringify(WHOLE_NAMESPACE)
        ? '{ ...all, ...namespace, default: main }'
        : `namespace[${name}] ?? all?.[${name}]`,
    )}`;
}

/** A module that gives a required file's exports as its default, and each of them by name. */
export function requiringModule(path: string): string {
  const names = Object.keys(createRequire(path)(path) ?? {}).filter((name) => name !== 'default');
  const named = exportAs(names.length > MAX_NAMES ? [] : names, (name) => `all[${name}]`);
  return `${requiring([path], [])} export default all; ${named}`;
}

/** Code that exports a constant under each name. `valueFor` is given the name in quotes. */
export function exportAs(names: string[], valueFor: (quoted: string) => string): string {
  return names
    .map((name) => JSON.stringify(name))
    .map((name, i) => `const value${i} = ${valueFor(name)}; export { value${i} as ${name} };`)
    .join('');
}

function requiring(paths: string[], names: string[]): string {
  return `import { createRequire } from 'node:module';
    const candidates = ${JSON.stringify(paths)}.map((path) => createRequire(path)(path));
    const all = candidates.find(
      (one) => ${JSON.stringify(names)}.every((name) => name in Object(one))) ?? candidates[0];`;
}
