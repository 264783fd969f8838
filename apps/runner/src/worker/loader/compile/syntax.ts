import type { ParserPlugin } from '@babel/parser';
import type { Identifier, Node, Program, StringLiteral } from '@babel/types';
import { babelParser } from '../libraries.js';

export interface Edit {
  node: Node;
  text: string;
}

/** Gives nothing for code that does not parse: esbuild or Node will say why. */
export function parse(source: string, path: string): Program | undefined {
  const plugins: ParserPlugin[] = [
    'decorators',
    'decoratorAutoAccessors',
    'deprecatedImportAssert',
  ];
  if (/tsx?$/.test(path)) plugins.push('typescript');
  if (path.endsWith('x')) plugins.push('jsx');
  try {
    const options = { sourceType: 'unambiguous', errorRecovery: true, plugins } as const;
    return babelParser().parse(source, options).program;
  } catch {
    return undefined;
  }
}

export function nameOf(node: Identifier | StringLiteral): string {
  return node.type === 'Identifier' ? node.name : node.value;
}

export function textOf(node: Node, source: string): string {
  return source.slice(node.start as number, node.end as number);
}

/** The edits must not overlap. All other code stays on its line, so source maps still hold. */
export function applyEdits(source: string, edits: Edit[]): string {
  const sorted = edits.toSorted((a, b) => (a.node.start as number) - (b.node.start as number));
  return sorted.reduceRight((code, { node, text }) => {
    const lineBreaks = textOf(node, source).replace(/[^\n]/g, '');
    const line = text.replace(/\r?\n/g, ' ');
    return code.slice(0, node.start as number) + line + lineBreaks + code.slice(node.end as number);
  }, source);
}

/** A pattern for a variable's name, where it is not part of another name or a property. */
export function variablePattern(name: string): string {
  return `(?<![\\w$]|[^.]\\.)${name.replaceAll('$', '\\$')}(?![\\w$])`;
}

type Visit = (node: Node, parent?: Node, field?: string) => void;

/** Visits a node and all below it. `field` is the parent's property that holds the node. */
export function walk(node: Node, visit: Visit, parent?: Node, field?: string): void {
  visit(node, parent, field);
  for (const [name, value] of Object.entries(node)) {
    for (const child of [value].flat()) {
      if (typeof child?.type === 'string') walk(child, visit, node, name);
    }
  }
}
