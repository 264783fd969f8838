// A `node:bench` body marks its own span, and a worker times whole calls. So the body is cut in three:
//
//   before; b.start(); work; b.end(n); after;
//   before; return b.start(() => { work; return b.end(n, () => { after; }); });

import type { CallExpression, Node } from '@babel/types';
import { applyEdits, type Edit, parse, textOf, walk } from '../../loader/compile/syntax.js';

/** Cuts each function that has both marks, on its first parameter, as statements of its own. */
export function cutAtMarks(source: string, path: string): string {
  const program = parse(source, path);
  if (!program) return source;
  const declared = new Set<Node>();
  const edits: Edit[] = [];
  walk(program, (node, parent) => {
    if (node.type === 'CallExpression' && /\bbench\b/.test(textOf(node.callee, source)))
      declared.add(node);
    if (node.type !== 'ArrowFunctionExpression' && node.type !== 'FunctionExpression') return;
    const [context] = node.params;
    if (!parent || !declared.has(parent)) return;
    if (context?.type !== 'Identifier' || node.body.type !== 'BlockStatement') return;

    const calls = node.body.body.flatMap((statement): [Node, CallExpression][] =>
      statement.type === 'ExpressionStatement' && statement.expression.type === 'CallExpression'
        ? [[statement, statement.expression]]
        : [],
    );
    const [start, end] = ['start', 'end'].map((mark) =>
      calls.find(([, { callee }]) => textOf(callee, source) === `${context.name}.${mark}`),
    );
    const operations = end?.[1].arguments[0];
    if (!start || !end || !operations) return;
    const awaits = /\bawait\b/.test(source.slice(start[0].end as number, end[0].start as number));
    const rest = (isAsync?: boolean): string => `${isAsync ? 'async ' : ''}() => {`;
    const brace = (node.body.end as number) - 1;
    const count = textOf(operations, source);
    edits.push(
      { node: start[0], text: `return ${context.name}.start(${rest(node.async && awaits)}` },
      { node: end[0], text: `return ${context.name}.end(${count}, ${rest(node.async)}` },
      { node: { ...node.body, start: brace, end: brace }, text: '}); });' },
    );
  });
  return applyEdits(source, edits);
}
