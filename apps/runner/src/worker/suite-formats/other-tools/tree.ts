// What a file for vitest or `node:bench` declares: nested blocks, hooks, tests and benchmarks.

import { format, inspect } from 'node:util';
import { needsVitest } from '../../loader/overrides.js';
import { type Callback, isRefusal } from './format.js';

export const HOOKS = ['beforeAll', 'beforeEach', 'afterEach', 'afterAll'] as const;
export type Hook = (typeof HOOKS)[number];

export type Undo = () => Promise<void>;

export interface Entry {
  kind: 'describe' | 'test' | 'bench';
  name: string;
  mode: 'run' | 'skip' | 'only';
  body?: Callback;
  options: object;
  parent?: Entry;
  children: Entry[];
  hooks: [Hook, Callback][];
  refusal?: string;
}

export class Tree {
  readonly root = entry('describe', '', 'run');
  /** The block or test whose code is running. */
  current = this.root;

  /** `describe`, `test` or `bench`, with its modifiers. */
  declarer(kind: Entry['kind'], mode: Entry['mode'] = 'run', refusal?: string): Callback {
    const declare = (name: unknown, ...rest: unknown[]): void => {
      const body = rest.find((one) => typeof one === 'function') as Callback | undefined;
      const options: object = rest.find((one) => typeof one === 'object') ?? {};
      const { skip, todo, only } = options as Record<string, unknown>;
      const own = !body || skip || todo || mode === 'skip' ? 'skip' : only ? 'only' : mode;
      const parent = this.current;
      parent.children.push({ ...entry(kind, nameOf(name), own), body, options, parent, refusal });
    };
    const table =
      (spreads: boolean) =>
      (rows: unknown[], ...cells: unknown[]) =>
      (name: unknown, ...rest: unknown[]): void => {
        for (const [index, row] of rowsOf(rows, cells).entries()) {
          const args = spreads && Array.isArray(row) ? row : [row];
          const bind = (one: unknown): unknown =>
            typeof one === 'function' ? one.bind(undefined, ...args) : one;
          declare(titleOf(nameOf(name), row, index), ...rest.map(bind));
        }
      };
    const as = (next: Entry['mode']): Callback =>
      this.declarer(kind, mode === 'skip' ? mode : next, refusal);
    const modes = { skip: 'skip', todo: 'skip', only: 'only' } as const;
    const orders = { concurrent: mode, sequential: mode, shuffle: mode };
    for (const [name, next] of Object.entries({ ...modes, ...orders }))
      Object.defineProperty(declare, name, { get: () => as(next) });
    return Object.assign(declare, {
      each: table(true),
      for: table(false),
      skipIf: (condition: unknown) => as(condition ? 'skip' : mode),
      runIf: (condition: unknown) => as(condition ? mode : 'skip'),
      extend: () => this.declarer(kind, mode, needsVitest('test.extend')),
    });
  }

  /** Runs the blocks' bodies, outer before inner, and gives the tests and benchmarks to run. */
  async collect(): Promise<Entry[]> {
    const all = await this.#expand(this.root);
    const hasOnly = (one: Entry): boolean => one.mode === 'only' || one.children.some(hasOnly);
    const isChosen = (one: Entry): boolean => hasOnly(one) || !one.parent?.children.some(hasOnly);
    return all.filter((one) => lineOf(one).every(isChosen));
  }

  async #expand(block: Entry): Promise<Entry[]> {
    if (block.mode === 'skip') return [];
    if (block.kind !== 'describe') return [block];
    this.current = block;
    try {
      await block.body?.(this.declarer('test'));
    } catch (error) {
      if (!isRefusal(error)) throw error;
      block.refusal = error.message;
      block.children.push({ ...entry('bench', '(the rest)', 'run'), parent: block });
    }
    const leaves: Entry[] = [];
    for (const child of block.children) leaves.push(...(await this.#expand(child)));
    return leaves;
  }
}

/** Runs the `before` hooks. One may return its own clean-up. */
export async function enter(
  blocks: Entry[],
  before: Hook,
  after: Hook,
  argument = {},
): Promise<Undo> {
  const hooksOf = (wanted: Hook): Callback[] =>
    blocks.flatMap(({ hooks }) => hooks.flatMap(([hook, body]) => (hook === wanted ? [body] : [])));
  const returned: unknown[] = [];
  for (const hook of hooksOf(before)) returned.push(await hook(argument));
  return async () => {
    for (const undo of [...returned, ...hooksOf(after)].reverse())
      if (typeof undo === 'function') await undo(argument);
  };
}

/** From the file down to the entry. */
export function lineOf(one: Entry): Entry[] {
  return one.parent ? [...lineOf(one.parent), one] : [one];
}

export function nameOf(name: unknown): string {
  return typeof name === 'function' ? name.name || '<anonymous>' : `${name}`;
}

function entry(kind: Entry['kind'], name: string, mode: Entry['mode']): Entry {
  return { kind, name, mode, options: {}, children: [], hooks: [] };
}

/** A table may be a tagged template, whose first line names the columns. */
function rowsOf(rows: unknown[], cells: unknown[]): unknown[] {
  if (!('raw' in rows)) return rows;
  const columns = `${rows[0]}`.split('|').map((name) => name.trim());
  return Array.from({ length: cells.length / columns.length }, (_, row) =>
    Object.fromEntries(columns.map((name, at) => [name, cells[row * columns.length + at]])),
  );
}

function titleOf(template: string, row: unknown, index: number): string {
  const values = Array.isArray(row) ? [...row] : [row];
  const [first] = values;
  return template.replace(/%[%#$sdifjoO]|\$(\w+(?:\.\w+)*)/g, (mark, path?: string) => {
    if (path) {
      const owner = /^\d/.test(path) ? row : first;
      if (typeof owner !== 'object') return mark;
      const value = path.split('.').reduce((part, key) => Object(part)[key], owner);
      return inspect(value, { breakLength: Infinity });
    }
    const fixed = { '%%': '%', '%#': index, '%$': index + 1 }[mark];
    return `${fixed ?? format(mark, values.shift())}`;
  });
}
