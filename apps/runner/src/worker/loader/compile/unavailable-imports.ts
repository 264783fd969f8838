// Takes out the imports that need vitest, so that only the benchmarks that use one are refused.
// Reading an imported name then throws. A stand-in value would pass for true, and so change the work.

import type { Node } from '@babel/types';
import { overrides, REFUSALS } from '../overrides.js';
import { needOf } from '../unavailable.js';
import { specifiersIn } from './scan.js';
import { applyEdits, type Edit, parse, textOf } from './syntax.js';

export function hasUnavailableImports(source: string, path: string): boolean {
  return !!overrides()?.vitest && specifiersIn(source).some((specifier) => needOf(specifier, path));
}

/** `define` is for esbuild, which replaces a name only where nothing shadows it. */
export function withoutUnavailableImports(
  source: string,
  path: string,
): { source: string; define: Record<string, string> } {
  const define: Record<string, string> = {};
  const body = (hasUnavailableImports(source, path) && parse(source, path)?.body) || [];
  const exported = body.flatMap((node) =>
    node.type === 'ExportNamedDeclaration' && !node.source
      ? node.specifiers.map((one) => ('local' in one ? textOf(one.local as Node, source) : ''))
      : [],
  );
  const edits: Edit[] = [];
  for (const node of body) {
    if (node.type !== 'ImportDeclaration' && node.type !== 'ExportNamedDeclaration') continue;
    const need = node.source && node.specifiers.length > 0 && needOf(node.source.value, path);
    if (!need) continue;
    const refusal = `${REFUSALS}._${Buffer.from(need).toString('hex')}`;
    // An export must have a value. This one throws at any use but a test of it.
    const declare = (name: string): string =>
      `const ${name} = new Proxy(function () {}, new Proxy({}, { get: () => ${refusal} }));`;
    const lines = node.specifiers.map((one) => {
      if ('exported' in one) {
        const name = `twinbench$${one.start}`;
        return `${declare(name)} export { ${name} as ${textOf(one.exported, source)} };`;
      }
      if (exported.includes(one.local.name)) return declare(one.local.name);
      define[one.local.name] = refusal;
      return '';
    });
    edits.push({ node, text: lines.join('') });
  }
  return { source: applyEdits(source, edits), define };
}
