// Vite's `import.meta.glob`, which becomes an object of imports.

import { dirname, join } from 'node:path';
import type { CallExpression, Node } from '@babel/types';
import { refusal } from '../assets.js';
import { tinyglobby } from '../libraries.js';
import { findAbove } from '../project.js';
import { applyEdits, type Edit, parse, walk } from './syntax.js';
import { GLOB_FUNCTION } from './vite-meta.js';

interface Options {
  eager?: unknown;
  import?: unknown;
  query?: unknown;
}

/** `code` is from esbuild, so a mention in a comment or a string has not been renamed. */
export function expandGlobs(code: string, path: string): string {
  const program = code.includes(GLOB_FUNCTION) ? parse(code, 'compiled.js') : undefined;
  if (!program) return code;
  const imports: string[] = [];
  const edits: Edit[] = [];
  walk(program, (node, parent, field) => {
    if (node.type !== 'Identifier' || node.name !== GLOB_FUNCTION) return;
    const isCalled = parent?.type === 'CallExpression' && field === 'callee';
    // Any other use is a test of whether Vite is at work.
    edits.push(
      isCalled ? { node: parent, text: expand(parent, path, imports) } : { node, text: 'Object' },
    );
  });
  return `${applyEdits(code, edits)}\n${imports.join('')}`;
}

function expand(call: CallExpression, path: string, imports: string[]): string {
  const [patterns, options] = call.arguments.map((node) => literal(node, path));
  const { eager, import: name, query = '', ...others } = (options ?? {}) as Options;
  const [other] = typeof query === 'string' ? Object.keys(others) : ['query'];
  if (other) {
    const advice = 'It knows `eager`, `import`, and `query` as a string.';
    throw refusal(path, `this \`${other}\` option of import.meta.glob`, advice);
  }
  const entries = matches([patterns].flat().map(String), path).map(([key, file]) => {
    const from = JSON.stringify(file + `${query}`.replace(/^[^?]/, '?$&'));
    const quoted = name === undefined || name === '*' ? undefined : JSON.stringify(name);
    const local = `${GLOB_FUNCTION}${imports.length}`;
    if (eager)
      imports.push(
        `import ${quoted ? `{ ${quoted} as ${local} }` : `* as ${local}`} from ${from};`,
      );
    const lazy = `() => import(${from})${quoted ? `.then((all) => all[${quoted}])` : ''}`;
    return `${JSON.stringify(key)}: ${eager ? local : lazy}`;
  });
  return `({ ${entries} })`;
}

/** Each file's key in the object, and its specifier. */
function matches(patterns: string[], path: string): [string, string][] {
  if (!patterns.every((pattern) => /^!|^\.{0,2}\//.test(pattern))) {
    throw refusal(path, 'this pattern of import.meta.glob', 'Start it with ./, ../ or /.');
  }
  const root = dirname(findAbove(path, ['package.json']) ?? path);
  const isRooted = patterns.some((pattern) => pattern.startsWith('/'));
  const cwd = isRooted ? root : dirname(path);
  const relatives = patterns.map((pattern) => pattern.replace(/^(!?)\//, '$1'));
  return tinyglobby()
    .globSync(relatives, { cwd, expandDirectories: false, ignore: ['**/node_modules/**'] })
    .filter((file) => join(cwd, file) !== path)
    .sort()
    .map((file) => {
      const relative = file.startsWith('../') ? file : `./${file}`;
      return [isRooted ? `/${file}` : relative, join(cwd, file)];
    });
}

function literal(node: Node | null, path: string): unknown {
  if (node?.type === 'StringLiteral' || node?.type === 'BooleanLiteral') return node.value;
  if (node?.type === 'TemplateLiteral' && !node.expressions[0]) return node.quasis[0]?.value.cooked;
  if (node?.type === 'ArrayExpression') return node.elements.map((one) => literal(one, path));
  if (node?.type === 'ObjectExpression') {
    return Object.fromEntries(
      node.properties.map((one) => literal(one, path) as [string, unknown]),
    );
  }
  if (node?.type === 'ObjectProperty' && !node.computed) {
    return [
      'name' in node.key ? node.key.name : literal(node.key, path),
      literal(node.value, path),
    ];
  }
  throw refusal(path, 'computed arguments of import.meta.glob', 'Write them as literals.');
}
