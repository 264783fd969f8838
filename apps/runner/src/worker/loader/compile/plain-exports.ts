import type { Node } from '@babel/types';
import { parse } from './syntax.js';

/**
 * In CommonJS, esbuild puts each export behind a getter, where tsc assigns a plain property. This
 * adds a last statement that makes properties of the exports that cannot change.
 */
export function withPlainExports(source: string, path: string): string {
  const names = (parse(source, path)?.body ?? []).flatMap((node) => {
    if (node.type === 'ExportDefaultDeclaration') return 'default';
    if (node.type !== 'ExportNamedDeclaration' || node.exportKind === 'type') return [];
    return constantsOf(node.declaration);
  });
  if (names.length === 0) return source;
  return `${source}
    ;{
      const descriptors = globalThis.Object.getOwnPropertyDescriptors(module.exports);
      for (const name of ${JSON.stringify(names)}) {
        if (descriptors[name]) descriptors[name] = { value: module.exports[name], enumerable: true };
      }
      module.exports = globalThis.Object.defineProperties({}, descriptors);
    }`;
}

function constantsOf(node: Node | null | undefined): string[] {
  if (node?.type === 'VariableDeclaration') {
    return node.kind === 'const' ? node.declarations.flatMap(constantsOf) : [];
  }
  return node && 'id' in node && node.id?.type === 'Identifier' ? [node.id.name] : [];
}
