// Follows a name through imports and re-exports to the TypeScript that declares it. Compiling a file
// by itself cannot tell whether an imported name is a type, or a constant to be inlined.

import { createRequire, isBuiltin } from 'node:module';
import type { Node, Program, TSEnumDeclaration } from '@babel/types';
import { readSource, TYPESCRIPT } from '../file-kinds.js';
import { mayHaveUserHooks } from '../node-options.js';
import { findDeclaring, findNonModule } from './scan.js';
import { nameOf, parse } from './syntax.js';

export type Declared =
  | { kind: 'const enum'; nodes: TSEnumDeclaration[]; path: string }
  | { kind: 'constant'; value: Node; path: string }
  /** An `export *` leads to these CommonJS files, and one of them may have the name. */
  | { kind: 'starred'; name: string; paths: string[] }
  /** Any other value, or a name that could not be followed. */
  | { kind: 'other' }
  /** A type, or no such name. */
  | { kind: 'nothing' };

const OTHER: Declared = { kind: 'other' };
const NOTHING: Declared = { kind: 'nothing' };
const programs = new Map<string, Program | undefined>();

export function programOf(path: string): Program | undefined {
  if (!programs.has(path)) programs.set(path, parse(readSource(path), path));
  return programs.get(path);
}

/** What `importer` gets by importing `name`. `seen` ends cycles of re-exports. */
export function findExport(
  name: string,
  specifier: string,
  importer: string,
  seen = new Set<string>(),
): Declared {
  if (isBuiltin(specifier)) {
    return name === 'default' || name in createRequire(importer)(specifier) ? OTHER : NOTHING;
  }
  const path = findNonModule(specifier, importer) ? undefined : findDeclaring(specifier, importer);
  const isReadable = path && (TYPESCRIPT.test(path) || (/\.m?js$/.test(path) && !mayHaveUserHooks));
  const program = isReadable ? programOf(path) : undefined;
  if (!path || !program) return OTHER;
  if (seen.has(`${path} ${name}`)) return NOTHING;
  seen.add(`${path} ${name}`);

  for (const statement of program.body) {
    if (statement.type === 'TSImportEqualsDeclaration' && statement.id.name === name) return OTHER;
    if (statement.type === 'ExportDefaultDeclaration' && name === 'default') {
      const declaration = statement.declaration as Node;
      if (declaration.type === 'TSInterfaceDeclaration') continue;
      const found = declaration.type === 'Identifier' && findLocal(declaration.name, path, seen);
      return found && found.kind === 'const enum' ? found : OTHER;
    }
    if (statement.type !== 'ExportNamedDeclaration') continue;
    if (declares(statement.declaration, name)) return findLocal(name, path, seen);
    if (statement.exportKind === 'type') continue;
    const one = statement.specifiers.find(({ exported }) => nameOf(exported) === name);
    if (!one) continue;
    if (one.type !== 'ExportSpecifier') return OTHER;
    if (one.exportKind === 'type') continue;
    return statement.source
      ? findExport(nameOf(one.local), statement.source.value, path, seen)
      : findLocal(one.local.name, path, seen);
  }
  return name === 'default' ? NOTHING : findStarred(name, program, path, seen);
}

function findStarred(name: string, program: Program, path: string, seen: Set<string>): Declared {
  const found = program.body.flatMap((statement): Declared | [] => {
    if (statement.type !== 'ExportAllDeclaration' || statement.exportKind === 'type') return [];
    const required = findNonModule(statement.source.value, path);
    if (required) return { kind: 'starred', name, paths: [required] };
    return findExport(name, statement.source.value, path, seen);
  });
  const declared = found.filter(({ kind }) => kind !== 'nothing' && kind !== 'starred');
  if (declared[0]) return declared.find(({ kind }) => kind !== 'other') ?? declared[0];
  const starred = found.filter((one) => one.kind === 'starred');
  if (starred.some((one) => one.name !== name)) return OTHER;
  return starred[0] ? { ...starred[0], paths: starred.flatMap(({ paths }) => paths) } : NOTHING;
}

/** What a name at the top level of a file stands for. */
export function findLocal(name: string, path: string, seen = new Set<string>()): Declared {
  const statements = (programOf(path)?.body ?? []).map((statement) =>
    statement.type === 'ExportNamedDeclaration' || statement.type === 'ExportDefaultDeclaration'
      ? statement.declaration
      : statement,
  );
  const declarations = statements.filter((node) => declares(node, name));
  const [first] = declarations;
  if (first?.type === 'TSEnumDeclaration' && first.const) {
    return { kind: 'const enum', nodes: declarations as TSEnumDeclaration[], path };
  }
  if (first?.type === 'VariableDeclaration' && first.kind === 'const') {
    const value = first.declarations.find(({ id }) => 'name' in id && id.name === name)?.init;
    if (value) return { kind: 'constant', value, path };
  }
  if (first) return OTHER;

  for (const statement of statements) {
    if (statement?.type === 'TSImportEqualsDeclaration' && statement.id.name === name) return OTHER;
    if (statement?.type !== 'ImportDeclaration' || statement.importKind === 'type') continue;
    const one = statement.specifiers.find(({ local }) => local.name === name);
    if (!one) continue;
    if (one.type !== 'ImportSpecifier') return OTHER;
    if (one.importKind === 'type') return NOTHING;
    return findExport(nameOf(one.imported), statement.source.value, path, seen);
  }
  // A `var` in a nested block is not seen above, so only a type's name is known to be no value.
  const isType = statements.some((node) => node && 'id' in node && binds(node.id, name));
  return isType || !statements.some((node) => node?.type.endsWith('Statement')) ? NOTHING : OTHER;
}

/** Whether a statement declares a value of this name. */
function declares(node: Node | null | undefined, name: string): boolean {
  switch (node?.type) {
    case 'VariableDeclaration':
      return node.declarations.some(({ id }) => binds(id, name));
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
    case 'TSEnumDeclaration':
      return binds(node.id, name);
    case 'TSModuleDeclaration':
      return binds(node.id, name) && holdsValues(node.body);
    default:
      return false;
  }
}

function holdsValues(node: Node | null | undefined): boolean {
  if (node?.type === 'TSModuleBlock') return node.body.some(holdsValues);
  if (node?.type === 'TSModuleDeclaration') return holdsValues(node.body);
  if (node?.type === 'ExportNamedDeclaration') return holdsValues(node.declaration);
  return node?.type !== 'TSInterfaceDeclaration' && node?.type !== 'TSTypeAliasDeclaration';
}

export function binds(pattern: Node | null | undefined, name: string): boolean {
  switch (pattern?.type) {
    case 'Identifier':
      return pattern.name === name;
    case 'ObjectPattern':
      return pattern.properties.some((one) => binds(one, name));
    case 'ArrayPattern':
      return pattern.elements.some((one) => binds(one, name));
    case 'ObjectProperty':
      return binds(pattern.value, name);
    case 'AssignmentPattern':
      return binds(pattern.left, name);
    case 'TSParameterProperty':
      return binds(pattern.parameter, name);
    case 'RestElement':
      return binds(pattern.argument, name);
    default:
      return false;
  }
}
