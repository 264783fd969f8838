// Rewrites the imports of compiled code that Node would refuse: names from CommonJS or JSON, and
// types that are passed on as if they were values.

import { isBuiltin } from 'node:module';
import type { ExportNamedDeclaration, ImportDeclaration } from '@babel/types';
import { COMPILED, isCommonJs, TYPESCRIPT } from '../file-kinds.js';
import { findImport } from '../resolve/find.js';
import { findExport } from './declarations.js';
import { type Facade, facadeSpecifier, WHOLE_NAMESPACE } from './facade.js';
import { applyEdits, type Edit, nameOf, parse, textOf, variablePattern } from './syntax.js';

/** `import { name as local }`. The name is `*` for a namespace. */
interface Binding {
  name: string;
  local: string;
}

interface Importer {
  path: string;
  code: string;
  /** The variables that it exports. */
  exported: Set<string>;
}

/** The file behind an import, if it may need a facade. */
export function findNonModule(specifier: string, importer: string): string | undefined {
  if (isBuiltin(specifier) || specifier.includes('?')) return undefined;
  const path = findImport(specifier, importer);
  return path && (path.endsWith('.json') || isCommonJs(path)) ? path : undefined;
}

/** `code` is from esbuild, which writes each re-export as an import and an export. */
export function link(code: string, path: string): string {
  const statements = parse(code, 'compiled.js')?.body ?? [];
  const exportLists = statements.filter((node) => node.type === 'ExportNamedDeclaration');
  const exported = new Set(exportLists.flatMap(({ specifiers }) => specifiers.map(localOf)));
  const importer = { path, code, exported };
  const types = new Set<string>();

  const imports = statements.flatMap((node): Edit[] => {
    if (node.type !== 'ImportDeclaration') return [];
    const all = bindingsOf(node);
    for (const one of all) if (isType(one, node.source.value, importer)) types.add(one.local);
    const bindings = all.filter(({ local }) => !types.has(local));
    const target = findNonModule(node.source.value, path);
    const facade = target ? facadeFor(node.source.value, target, bindings, importer) : undefined;
    if (!facade && bindings.length === all.length) return [];
    const from = JSON.stringify(facade ? facadeSpecifier(facade) : node.source.value);
    const each = bindings.map(({ name, local }) => {
      if (name === '*' && !(facade && isUsedWhole(local, code))) {
        return `import * as ${local} from ${from};`;
      }
      const imported = JSON.stringify(name === '*' ? WHOLE_NAMESPACE : name);
      return `import { ${imported} as ${local} } from ${from};`;
    });
    return [{ node, text: each.join('') || `import ${from};` }];
  });

  const exports = exportLists.flatMap((node): Edit[] => {
    const kept = node.specifiers.filter((one) => !types.has(localOf(one)));
    if (kept.length === node.specifiers.length) return [];
    return [{ node, text: `export { ${kept.map((one) => textOf(one, code))} };` }];
  });
  const edits = [...imports, ...exports];
  return applyEdits(
    code,
    edits.sort((a, b) => (a.node.start as number) - (b.node.start as number)),
  );
}

function localOf(specifier: ExportNamedDeclaration['specifiers'][number]): string {
  return specifier.type === 'ExportSpecifier' ? specifier.local.name : '';
}

function bindingsOf({ specifiers }: ImportDeclaration): Binding[] {
  return specifiers.map((one) => {
    const local = one.local.name;
    if (one.type === 'ImportSpecifier') return { name: nameOf(one.imported), local };
    return { name: one.type === 'ImportDefaultSpecifier' ? 'default' : '*', local };
  });
}

/** A type's import outlives compiling if it is exported again, or named in decorator metadata. */
function mayBeType(local: string, { path, code, exported }: Importer): boolean {
  if (!TYPESCRIPT.test(path)) return false;
  return exported.has(local) || code.includes(`typeof ${local} !== "undefined" && ${local}`);
}

function isType({ name, local }: Binding, specifier: string, importer: Importer): boolean {
  if (name === '*' || !mayBeType(local, importer)) return false;
  if (findNonModule(specifier, importer.path)) return false;
  return findExport(name, specifier, importer.path).kind === 'nothing';
}

function facadeFor(
  specifier: string,
  target: string,
  bindings: Binding[],
  importer: Importer,
): Facade | undefined {
  const { code } = importer;
  const isRequired = target.endsWith('.json') || COMPILED.test(target);
  if (bindings.length === 0 && !isRequired) return undefined;
  const facade: Facade = { specifier, required: [], optional: [] };
  if (isRequired) facade.path = target;
  for (const { name, local } of bindings) {
    if (name === '*') {
      facade.optional.push(...(isUsedWhole(local, code) ? [WHOLE_NAMESPACE] : readOf(local, code)));
    } else if (name !== 'default') {
      facade[mayBeType(local, importer) ? 'optional' : 'required'].push(name);
    } else if (meansCompiledDefault(local, importer)) {
      facade.readOfDefault = readOf(local, code);
    }
  }
  return facade;
}

/** JavaScript keeps Node's rule, unless it calls what would be an object by that rule. */
function meansCompiledDefault(local: string, { path, code }: Importer): boolean {
  return COMPILED.test(path) || new RegExp(`${variablePattern(local)}\\(`).test(code);
}

/** The properties that the code reads from a variable, by a dot or by destructuring. */
function readOf(local: string, code: string): string[] {
  const variable = variablePattern(local);
  const dotted = code.matchAll(new RegExp(`${variable}\\??\\.([\\w$]+)`, 'g'));
  const destructured = code.matchAll(new RegExp(`\\{([^{}]*)\\} = ${variable}(?![.([])`, 'g'));
  const names = [...dotted, ...destructured].flatMap(([, list]) => list?.match(/[\w$]+/g) ?? []);
  return [...new Set(names)];
}

function isUsedWhole(local: string, code: string): boolean {
  return new RegExp(`(?<!\\* as |["/])${variablePattern(local)}(?!\\??\\.[\\w$])`).test(code);
}
