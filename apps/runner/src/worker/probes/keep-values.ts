// Rewrites a function's source so that the values it drops are stored, and so must be computed.

import { type AnyNode, type FunctionNode, parse } from '../../vendor/acorn.js';

export interface Rewritten {
  /** Expressions for two functions that store as often as each other: the values, or else zeros. */
  keeping: string;
  dropping: string;
  dropsValues: boolean;
  returnsValue: boolean;
  /** Which of the variables outside it it assigns to: none, by arithmetic, or from a call. */
  assigns: 'nothing' | 'counters' | 'results';
}

/**
 * The source of what the rewritten function calls. Storing an object costs as much as a short call,
 * so in a loop it is only looked at, and elsewhere it is stored only if it is a new one.
 */
export const KEEPERS = `const $numbers = new Float64Array(1), $box = { value: {} };
const $touch = (value) => {
  if (typeof value === 'number') $numbers[0] = value;
  else if (typeof value === 'string') $numbers[0] = value.length;
  else if (value === $box.value) $numbers[0] = 0;
};
const $keep = (value) => {
  if (typeof value !== 'object') $touch(value);
  else if (value !== $box.value) $box.value = value;
};`;

type Edit = { at: number; keeping: string; dropping: string };

const HAS_EFFECT = /^(Assignment|Update|Yield)Expression$|^Literal$/;

/** Gives nothing for a function that has no source of its own, such as a bound one. */
export function keepValues(target: object, outer: Set<string>): Rewritten | undefined {
  const parsed = parseFunction(Function.prototype.toString.call(target));
  if (!parsed) return undefined;
  const { source, root } = parsed;
  const nodes = descendants(root.body, false);
  const uses = (name: string): number =>
    nodes.filter(({ node }) => node.type === 'Identifier' && node.name === name).length;

  const edits: Edit[] = [];
  const store = ({ start, end }: AnyNode, keeper: string): void => {
    edits.push({ at: start, keeping: `${keeper}((`, dropping: `${keeper}(((` });
    edits.push({ at: end, keeping: '))', dropping: '), 0))' });
  };
  let assigns: Rewritten['assigns'] = 'nothing';
  let returnsValue = root.expression;
  for (const { node, inLoop } of nodes) {
    const keeper = inLoop ? '$touch' : '$keep';
    if (node.type === 'ReturnStatement' && node.argument) returnsValue = true;
    if (node.type === 'ExpressionStatement' && !HAS_EFFECT.test(node.expression.type))
      store(withoutVoid(node.expression), keeper);
    if (node.type === 'VariableDeclarator' && node.init && node.id.type === 'Identifier') {
      if (uses(node.id.name) === 1) store(node.init, keeper);
    }
    if (node.type === 'AssignmentExpression' || node.type === 'UpdateExpression') {
      const place = 'left' in node ? node.left : node.argument;
      if (place.type !== 'Identifier' || !outer.has(place.name)) continue;
      const calls = descendants(node, false).some((one) => /^(Call|New)/.test(one.node.type));
      if (calls) assigns = 'results';
      else if (assigns === 'nothing') assigns = 'counters';
    }
  }
  if (root.body.type === 'BlockStatement') edits.push(...keepTotals(root.body));
  else if (root.body.type === 'UnaryExpression') store(withoutVoid(root.body), '$keep');

  edits.sort((a, b) => b.at - a.at);
  const write = (side: 'keeping' | 'dropping'): string =>
    edits.reduce((text, edit) => text.slice(0, edit.at) + edit[side] + text.slice(edit.at), source);
  const [keeping, dropping] = [write('keeping'), write('dropping')];
  return { keeping, dropping, dropsValues: edits.length > 0, returnsValue, assigns };
}

function withoutVoid(node: AnyNode): AnyNode {
  return node.type === 'UnaryExpression' && node.operator === 'void' ? node.argument : node;
}

/** A total that a loop builds up is used by that loop, and may be by nothing else. */
function keepTotals({ body, end }: Extract<AnyNode, { type: 'BlockStatement' }>): Edit[] {
  return body
    .flatMap((node) =>
      node.type === 'VariableDeclaration' && node.kind !== 'const' ? node.declarations : [],
    )
    .flatMap(({ id }) => (id.type === 'Identifier' ? [id.name] : []))
    .map((name) => ({ at: end - 1, keeping: `;$touch(${name});`, dropping: ';$touch(0);' }));
}

function parseFunction(text: string): { source: string; root: FunctionNode } | undefined {
  // A method's source is no expression by itself.
  for (const source of [`(${text})`, `Object.values({ ${text} })[0]`]) {
    try {
      const nodes = descendants(parse(source, { ecmaVersion: 'latest' }), false);
      const root = nodes.find(({ node }) => /FunctionExpression$/.test(node.type))?.node;
      return root && !text.startsWith('class') ? { source, root: root as FunctionNode } : undefined;
    } catch {
      // The next form may parse.
    }
  }
  return undefined;
}

/** With the node itself. A function in a function counts as a loop, as a callback often is one. */
function descendants(node: AnyNode, inLoop: boolean): { node: AnyNode; inLoop: boolean }[] {
  const repeats = inLoop || /^(For|While|DoWhile)|Function/.test(node.type);
  const children = Object.values(node)
    .flat()
    .filter((child) => typeof child?.type === 'string');
  return [{ node, inLoop }, ...children.flatMap((child) => descendants(child, repeats))];
}
