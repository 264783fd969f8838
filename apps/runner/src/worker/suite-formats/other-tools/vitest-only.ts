// What only vitest itself can do. The benchmarks that reach for it are refused, and the rest run.

import { needsVitest, REFUSALS } from '../../loader/overrides.js';
import { refused } from './format.js';

const MOCK = /^\s*vi(?:test)?\.mock\(\s*(?:import\(\s*)?(['"`])([^'"`$\n]+)\1/gm;
const DOM_NAMES = ['window', 'document', 'DOMParser', 'HTMLElement'];

/** Throws at each use, and remembers the last, since the user's code may catch the error. */
export class Refusals {
  last?: Error;

  constructor(environment = 'node') {
    const get = (_: object, key: string): never =>
      this.refuse(Buffer.from(key.slice(1), 'hex').toString());
    Object.defineProperty(globalThis, REFUSALS, { value: new Proxy({}, { get }) });
    for (const name of /dom$/.test(environment) ? DOM_NAMES : []) {
      const get = (): never => this.refuse(`\`${name}\` from ${environment}`);
      Object.defineProperty(globalThis, name, { configurable: true, get });
    }
  }

  refuse(what: string): never {
    this.last = refused(needsVitest(what));
    throw this.last;
  }
}

/** vitest hoists these calls above the imports, so they are read from the text. */
export function mocksIn(source: string): string[] {
  return Array.from(source.matchAll(MOCK), ([, , specifier]) => specifier as string);
}

export type Absorbing = (...args: unknown[]) => Absorbing;

/** Takes any chain of properties and calls, and tells `onCall` the path and arguments of each call. */
export function absorbing(
  path: string,
  onCall: (path: string, args: unknown[]) => void,
): Absorbing {
  return new Proxy(() => {}, {
    get(_, key) {
      if (key === Symbol.toPrimitive) return () => path;
      return typeof key === 'symbol' || key === 'then'
        ? undefined
        : absorbing(`${path}.${key}`, onCall);
    },
    apply(_, __, args) {
      onCall(path, args);
      return absorbing(path, onCall);
    },
  }) as unknown as Absorbing;
}
