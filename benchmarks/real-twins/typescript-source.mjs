/** The input of both compilers. */
export const source = Array.from(
  { length: 60 },
  (_, i) => `export class Box${i}<T> {
    constructor(private items: T[] = []) {}
    take(count: number = ${i}): T[] { return this.items.slice(0, count); }
  }`,
).join('\n');
