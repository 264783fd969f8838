// A facade's names are constants. In code that tsc builds as CommonJS, each use of an import reads
// the property afresh, so the names that a module assigns again are read that way here too.

import type { Node } from '@babel/types';
import { readSource } from '../file-kinds.js';
import { type Edit, walk } from './syntax.js';

/** Those of the names that the file may assign after it has loaded. */
export function reassignedIn(path: string, names: string[]): string[] {
  // Compilers start a file with `exports.a = exports.b = void 0`.
  const source = readSource(path).replace(/^exports\..* = void 0;/gm, '');
  const nested = /(?<!^|^module\.)\bexports\.([\w$]+)\s*(?:\+\+|--|[-+*/%&|^?<>]*=(?!=))/gm;
  const variables = /^export (?:let|var) ([\w$]+)/gm;
  const writes = [...source.matchAll(nested), ...source.matchAll(variables)];
  const written = new Set(writes.map(([, name]) => name));
  return names.filter((name) => written.has(name));
}

/** Replaces each use of the variables. In esbuild's output, no other variable shares their names. */
export function replaceUses(statements: Node[], expressions: Map<string, string>): Edit[] {
  const edits: Edit[] = [];
  for (const statement of expressions.size > 0 ? statements : []) {
    walk(statement, (node, parent, field) => {
      const text = node.type === 'Identifier' && expressions.get(node.name);
      if (!text || !parent || parent.type.endsWith('Specifier') || field === 'label') return;
      const isName = field === 'key' || field === 'property' || parent.type === 'PrivateName';
      if (isName && !('computed' in parent && parent.computed)) return;
      const isShorthand = parent.type === 'ObjectProperty' && parent.shorthand;
      edits.push({ node, text: `${isShorthand ? `${node.name}: ` : ''}(0, ${text})` });
    });
  }
  return edits;
}
