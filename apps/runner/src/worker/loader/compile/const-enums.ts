// tsc replaces a const enum's members with their values everywhere, and esbuild only in the file that
// declares it. So an importer is given a declaration of its own in place of the import.

import type { ImportDeclaration, Node, Program } from '@babel/types';
import { binds, type Declared, findExport, findLocal } from './declarations.js';
import { leadsTo, specifiersIn } from './scan.js';
import { applyEdits, type Edit, nameOf, parse, textOf, variablePattern, walk } from './syntax.js';

type Value = number | string;
type Members = Map<string, Value>;

// Only a definition that refers to itself goes this deep.
const MAX_DEPTH = 32;
const OPERATORS: Record<string, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '**': (a, b) => a ** b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
  '>>>': (a, b) => a >>> b,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
};

export function declareImportedEnums(source: string, path: string): string {
  const mayGiveEnum = (specifier: string): boolean => leadsTo('hasConstEnum', specifier, path);
  const program = specifiersIn(source).some(mayGiveEnum) ? parse(source, path) : undefined;
  const edits = program?.body.flatMap((node) =>
    node.type === 'ImportDeclaration' &&
    node.importKind !== 'type' &&
    mayGiveEnum(node.source.value)
      ? [...replaceImport(node, source, path), ...replaceQualified(node, program, path)]
      : [],
  );
  return applyEdits(source, edits ?? []);
}

/** After `import * as all`, this replaces each `all.Enum.Member`. */
function replaceQualified(node: ImportDeclaration, program: Program, path: string): Edit[] {
  const name = node.specifiers.find(({ type }) => type === 'ImportNamespaceSpecifier')?.local.name;
  if (!name) return [];
  const edits: Edit[] = [];
  let isShadowed = false;
  walk(program, (one, parent, field) => {
    if (field === 'id' || field === 'params' || field === 'param') isShadowed ||= binds(one, name);
    if (field !== 'object' || parent?.type !== 'MemberExpression' || parent.computed) return;
    if (one.type !== 'MemberExpression' || one.computed || !binds(one.object, name)) return;
    if (one.property.type !== 'Identifier' || parent.property.type !== 'Identifier') return;
    const members = membersOf(findExport(one.property.name, node.source.value, path), 0);
    const value = members?.get(parent.property.name);
    if (value !== undefined) edits.push({ node: parent, text: `(${literal(value)})` });
  });
  return isShadowed || edits.length === 0 ? [] : [...edits, keepingImport(node)];
}

/** esbuild drops an import that is no longer used, and its module may have work to do. */
function keepingImport(node: ImportDeclaration): Edit {
  const text = `import ${JSON.stringify(node.source.value)};`;
  return { node: { ...node, start: node.end }, text: `;${text}` };
}

function replaceImport(node: ImportDeclaration, source: string, path: string): Edit[] {
  const from = textOf(node.source, source);
  let enums = '';
  const kept = node.specifiers.filter((one) => {
    if (one.type === 'ImportNamespaceSpecifier') return true;
    if (one.type === 'ImportSpecifier' && one.importKind === 'type') return true;
    if (!new RegExp(`${variablePattern(one.local.name)}\\s*[.[]`).test(source)) return true;
    const name = one.type === 'ImportSpecifier' ? nameOf(one.imported) : 'default';
    const members = membersOf(findExport(name, node.source.value, path), 0);
    if (members) enums += declaration(one.local.name, members);
    return !members;
  });
  if (!enums) return [];
  const imports = kept.map((one) => {
    const text = textOf(one, source);
    return `import ${one.type === 'ImportSpecifier' ? `{ ${text} }` : text} from ${from};`;
  });
  return [{ node, text: `import ${from};${imports.join('')}${enums}` }];
}

function literal(value: Value): string {
  return typeof value === 'string'
    ? JSON.stringify(value)
    : Object.is(value, -0)
      ? '-0'
      : `${value}`;
}

function declaration(name: string, members: Members): string {
  const list = [...members].map(([key, value]) => `${JSON.stringify(key)} = ${literal(value)}`);
  return `const enum ${name} { ${list} };`;
}

/** Gives nothing unless every member's value is known. The import then stays. */
function membersOf(declared: Declared, depth: number): Members | undefined {
  if (declared.kind !== 'const enum') return undefined;
  const members: Members = new Map();
  for (const node of declared.nodes) {
    const scope = { path: declared.path, enumName: node.id.name, members, depth: depth + 1 };
    let next = 0;
    for (const { id, initializer } of node.members) {
      const value = initializer ? evaluate(initializer, scope) : next;
      if (value === undefined) return undefined;
      members.set(nameOf(id), value);
      next = Number(value) + 1;
    }
  }
  return members;
}

interface Scope {
  path: string;
  /** The enum that is being declared, and its members so far. */
  enumName?: string;
  members?: Members;
  depth: number;
}

function evaluate(node: Node, scope: Scope): Value | undefined {
  const { path, depth } = scope;
  if (depth > MAX_DEPTH) return undefined;
  switch (node.type) {
    case 'NumericLiteral':
    case 'StringLiteral':
      return node.value;
    case 'TemplateLiteral':
      return node.expressions.length === 0 ? node.quasis[0]?.value.cooked : undefined;
    case 'UnaryExpression': {
      const value = evaluate(node.argument, scope);
      if (typeof value !== 'number') return undefined;
      return ({ '-': -value, '+': value, '~': ~value } as Record<string, number>)[node.operator];
    }
    case 'BinaryExpression': {
      const [left, right] = [evaluate(node.left, scope), evaluate(node.right, scope)];
      if (left === undefined || right === undefined) return undefined;
      // The operators are JavaScript's own, so `+` joins strings too.
      return OPERATORS[node.operator]?.(left as number, right as number);
    }
    case 'Identifier': {
      if (scope.members?.has(node.name)) return scope.members.get(node.name);
      const found = findLocal(node.name, path);
      if (found.kind !== 'constant') return undefined;
      return evaluate(found.value, { path: found.path, depth: depth + 1 });
    }
    case 'MemberExpression': {
      const { object, property, computed } = node;
      if (object.type !== 'Identifier') return undefined;
      const key = !computed && 'name' in property ? property.name : evaluate(property, scope);
      const isOwn = object.name === scope.enumName;
      const members = isOwn ? scope.members : membersOf(findLocal(object.name, path), depth);
      return members?.get(String(key));
    }
    default:
      return undefined;
  }
}
