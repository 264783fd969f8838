// The base runs the working tree's suite file, which may import what the base does not have yet.
// One such import would fail the whole file, and so hide a slowdown in its older variants. In the
// base's copy it is replaced by a stand-in, which fails only the variants that use it. All other
// imports stay imports, so that a call through one costs the same on both sides.

import { readFileSync, realpathSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, extname, join, relative, resolve } from 'node:path';
import { decode } from '../../../system/encoding.js';
import { isInside, isInstalled, type Roots } from '../paths.js';
import { type Binding, findImports, type Import, importing } from './imports.js';

/** Whether a suite file loads in a worker on the base. */
export type Loads = (file: string) => Promise<boolean>;

// While the file loads, using a stand-in gives another, so that `const fast = new Fast()` at its top
// does no harm. Two uses are refused even then, as they could change the older variants' input:
// reading it as a number, a text or a list, and passing it a collection that it might fill.
// Another tool's script never gets to its end: it is held at the benchmark that is measured.
const DEFINITION = `
;var twinbench$isLoaded = true;
function twinbench$standIn(what) {
  const refuse = () => {
    throw Object.assign(new Error('There is no ' + what + ' there.'), { code: 'TWINBENCH_UNAVAILABLE' });
  };
  const use = () => (twinbench$isLoaded || globalThis.twinbench$isHeld ? refuse() : standIn);
  const isCollection = (value) => typeof value === 'object' && Symbol.iterator in Object(value);
  const standIn = new Proxy(function () {}, {
    construct: use,
    apply: (_, __, values) => (values.some(isCollection) ? refuse() : use()),
    get: (_, key) => (key === 'then' ? undefined : typeof key === 'symbol' ? refuse() : use()),
  });
  return standIn;
}
`;
const PROBE_SUITE = "{ name: 'probe', variants: { probe() {} } }";
const SCRIPT_ENDINGS = ['.ts', '.mts', '.cts', '.tsx', '.js', '.mjs', '.cjs', '.jsx'];

/**
 * Rewrites a suite file on the base, and the helpers that came with it from the working tree.
 *
 * @returns the files that it may have changed
 */
export async function standInForMissing(
  file: string,
  roots: Roots,
  loads: Loads,
  seen = new Set<string>(),
): Promise<Set<string>> {
  seen.add(file);
  const source = decode(readFileSync(file));
  let [rewritten, done] = ['', 0];
  for (const one of findImports(source)) {
    const works = (bindings: Binding[]): Promise<boolean> => probe(file, one, bindings, loads);
    const helper = helperOf(file, one.specifier, roots);
    if (helper && !seen.has(helper) && !(await works([])))
      await standInForMissing(helper, roots, loads, seen);
    const written = source.slice(one.start, one.end);
    const replacement = await replacementFor(one, written, works);
    if (replacement === written) continue;
    // Errors keep their line numbers.
    const lineBreaks = '\n'.repeat(written.split('\n').length - replacement.split('\n').length);
    rewritten += source.slice(done, one.start) + replacement + lineBreaks;
    done = one.end;
  }
  if (done === 0) return seen;
  roots.setAside?.(file);
  // A copy of a read-only folder's file is read-only too.
  rmSync(file, { force: true });
  writeFileSync(file, rewritten + source.slice(done) + DEFINITION);
  return seen;
}

async function replacementFor(
  one: Import,
  written: string,
  works: (bindings: Binding[]) => Promise<boolean>,
): Promise<string> {
  const standIn = (what: string): string => `twinbench$standIn(${JSON.stringify(what)})`;
  const forModule = standIn(`loadable module '${one.specifier}'`);
  const forExport = (name: string): string => standIn(`export \`${name}\` of '${one.specifier}'`);

  if (one.kind !== 'statement') {
    const { destructured = '' } = one;
    if (!(await works([]))) return destructured ? `${destructured} = ${forModule}` : forModule;
    const withDefaults = destructured.replace(
      /([\w$]+)(\s*:\s*[\w$]+)?/g,
      (entry, name) => `${entry} = ${forExport(name)}`,
    );
    return withDefaults + written.slice(destructured.length);
  }

  if (await works(one.bindings)) return written;
  const hasModule = await works([]);
  const parts: string[] = [];
  for (const binding of one.bindings) {
    const value = hasModule ? forExport(binding.imported) : forModule;
    const isThere = hasModule && (await works([binding]));
    parts.push(isThere ? importing([binding], one.from) : `const ${binding.local} = ${value};`);
  }
  return parts.join(' ').replaceAll('\n', ' ');
}

/** Tries an import from a file beside the importer, so that the real loader gives the answer. */
async function probe(
  importer: string,
  one: Import,
  bindings: Binding[],
  loads: Loads,
): Promise<boolean> {
  const name = JSON.stringify(one.specifier);
  const from = one.kind === 'statement' ? one.from : name;
  const language = /tsx?$/.test(importer) ? 'ts' : 'js';
  const [ending, lines] =
    one.kind === 'require'
      ? [`.c${language}`, [`require(${name});`, `module.exports = ${PROBE_SUITE};`]]
      : [
          one.kind === 'await' ? `.m${language}` : extname(importer),
          [
            importing(bindings, from) || `import ${from};`,
            ...bindings.map(({ local }) => `if (${local} === undefined) throw 0;`),
            `export default ${PROBE_SUITE};`,
          ],
        ];
  const file = `${importer}.probe${ending}`;
  writeFileSync(file, lines.join('\n'));
  try {
    return await loads(file);
  } finally {
    rmSync(file, { force: true });
  }
}

/** The script that a relative import names, if the base has the working tree's version of it. */
function helperOf(importer: string, specifier: string, { base, tree }: Roots): string | undefined {
  if (!specifier.startsWith('.')) return undefined;
  const stem = resolve(dirname(importer), specifier).replace(/\.[cm]?[jt]sx?$/, '');
  const isFile = (path: string): boolean =>
    statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  const found = SCRIPT_ENDINGS.map((ending) => stem + ending).find(isFile);
  const file = found && realpathSync.native(found);
  if (!file || !isInside(file, base) || isInstalled(file, base)) return undefined;
  const original = join(tree, relative(base, file));
  return isFile(original) && readFileSync(original).equals(readFileSync(file)) ? file : undefined;
}
