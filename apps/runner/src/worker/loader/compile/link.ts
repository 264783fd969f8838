// Rewrites the imports of compiled code that Node would refuse: names from CommonJS or JSON, and
// types that are passed on as if they were values.

import type { ExportNamedDeclaration, ImportDeclaration, Node, Program } from '@babel/types';
import { COMPILED, TYPESCRIPT } from '../file-kinds.js';
import { mayHaveUserHooks } from '../node-options.js';
import { isBuiltAsCommonJs } from '../project.js';
import { findExport } from './declarations.js';
import { EXPORTS, type Facade, facadeSpecifier, WHOLE_NAMESPACE } from './facade.js';
import { reassignedIn, replaceUses } from './live-names.js';
import { findDeclaring, findNonModule, leadsTo, specifiersIn } from './scan.js';
import { applyEdits, type Edit, nameOf, parse, textOf, variablePattern, walk } from './syntax.js';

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
  /** The imports that have been found to be types. */
  types: Set<string>;
  /** The imports that are to be read afresh at each use, and the code that does so. */
  live: Map<string, string>;
}

/** `code` is from esbuild, which writes each re-export as an import and an export. */
export function link(code: string, path: string): string {
  const program = mayNeedLinking(code, path) ? parse(code, 'compiled.js') : undefined;
  if (!program) return code;
  const exportLists = program.body.filter((node) => node.type === 'ExportNamedDeclaration');
  const exported = new Set(exportLists.flatMap(({ specifiers }) => specifiers.map(localOf)));
  const importer: Importer = { path, code, exported, types: new Set(), live: new Map() };

  const imports = program.body.flatMap((node) => linkStatement(node, importer));
  const exports = exportLists.flatMap((node): Edit[] => {
    const kept = node.specifiers.filter((one) => !importer.types.has(localOf(one)));
    if (kept.length === node.specifiers.length) return [];
    return [{ node, text: `export { ${kept.map((one) => textOf(one, code))} };` }];
  });
  const uses = replaceUses(program.body, importer.live);
  return applyEdits(code, [...imports, ...exports, ...uses, ...linkDynamic(program, importer)]);
}

function mayNeedLinking(code: string, path: string): boolean {
  const namesIn = (statement: RegExp): string[] =>
    code
      .match(statement)
      ?.join(' ')
      .match(/[\w$]+/g) ?? [];
  const exported = new Set(namesIn(/(?<=^export \{)[^}]*/gm));
  return (
    namesIn(/(?<=^import )[^";]*/gm).some((name) => name !== 'as' && exported.has(name)) ||
    code.includes('__metadata(') ||
    specifiersIn(code).some(
      (one) =>
        findNonModule(one, path) || isTypesAlone(one, path) || leadsTo('starsCommonJs', one, path),
    )
  );
}

function isTypesAlone(specifier: string, importer: string): boolean {
  return /\.d\.[cm]?ts$/.test(findDeclaring(specifier, importer) ?? '');
}

function linkStatement(node: Node, importer: Importer): Edit[] {
  const { path, types } = importer;
  if (node.type === 'ExportAllDeclaration') {
    return isTypesAlone(node.source.value, path) ? [{ node, text: '' }] : [];
  }
  if (node.type !== 'ImportDeclaration') return [];
  const specifier = node.source.value;
  const all = bindingsOf(node);
  for (const one of all) if (isType(one, specifier, importer)) types.add(one.local);
  const bindings = all.filter(({ local }) => !types.has(local));
  if (bindings.length === 0 && isTypesAlone(specifier, path)) return [{ node, text: '' }];

  const target = findNonModule(specifier, path);
  const facade = target && facadeFor(specifier, target, bindings, importer);
  if (facade) return [{ node, text: fromFacade(facade, target, bindings, importer) }];
  const mayBeStarred = leadsTo('starsCommonJs', specifier, path);
  if (!mayBeStarred && bindings.length === all.length) return [];
  const each = bindings.map((one) =>
    importing(one, (mayBeStarred && starredFacade(one, specifier, importer)) || specifier),
  );
  return [{ node, text: `import ${JSON.stringify(specifier)};${each.join('')}` }];
}

function importing({ name, local }: Binding, specifier: string): string {
  const clause = name === '*' ? `* as ${local}` : `{ ${JSON.stringify(name)} as ${local} }`;
  return `import ${clause} from ${JSON.stringify(specifier)};`;
}

function fromFacade(
  facade: Facade,
  target: string,
  bindings: Binding[],
  importer: Importer,
): string {
  const { path, code, live } = importer;
  const from = facadeSpecifier(facade);
  const isLive = TYPESCRIPT.test(path) && isBuiltAsCommonJs(path);
  const reassigned = isLive ? reassignedIn(target, facade.required) : [];
  const each = bindings.map(({ name, local }) => {
    const isWhole = name === '*' && isUsedWhole(local, code);
    const constant = importing({ name: isWhole ? WHOLE_NAMESPACE : name, local }, from);
    if (!reassigned.includes(name)) return constant;
    live.set(local, `${local}$owner.${name}`);
    return constant + importing({ name: EXPORTS, local: `${local}$owner` }, from);
  });
  return each.join('') || `import ${JSON.stringify(from)};`;
}

/** `export *` passes on only those names of a CommonJS module that Node can spot. */
function starredFacade(one: Binding, specifier: string, importer: Importer): string | undefined {
  const found = one.name === '*' ? undefined : findExport(one.name, specifier, importer.path);
  if (found?.kind !== 'starred' || found.name !== one.name) return undefined;
  const facade: Facade = { specifier, paths: found.paths, required: [], optional: [] };
  facade[mayBeType(one.local, importer) ? 'optional' : 'required'].push(one.name);
  return facadeSpecifier(facade);
}

function linkDynamic(program: Program, { path, code }: Importer): Edit[] {
  if (!COMPILED.test(path) || mayHaveUserHooks || !code.includes('import(')) return [];
  const edits: Edit[] = [];
  walk(program, (call) => {
    if (call.type !== 'CallExpression' || call.callee.type !== 'Import') return;
    const [node, attributes] = call.arguments;
    if (node?.type !== 'StringLiteral' || attributes) return;
    const target = findNonModule(node.value, path);
    if (!target) return;
    const facade = { specifier: node.value, paths: [target], required: [], optional: [] };
    edits.push({ node, text: JSON.stringify(facadeSpecifier({ ...facade, hasAllNames: true })) });
  });
  return edits;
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
  if (isRequired) facade.paths = [target];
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
