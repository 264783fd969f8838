import { expect, test } from 'vitest';
import { project } from '../commands/project.js';

const HOOKS = {
  'hooks.mjs': `export const resolve = (name, context, next) =>
      name === 'virtual' ? { url: 'virtual:', shortCircuit: true } : next(name, context);
    export async function load(url, context, next) {
      if (url === 'virtual:') return { format: 'module', source: 'export default 40', shortCircuit: true };
      const loaded = await next(url, context);
      return url.endsWith('two.mjs') ? { ...loaded, source: 'export default 2' } : loaded;
    }`,
  'register.mjs': `import { register } from 'node:module'; register('./hooks.mjs', import.meta.url);`,
  'two.mjs': 'export default 0;',
  'nothing.cjs': 'module.exports = 0;',
  'a.bench.ts': `import forty from 'virtual'; import two from './two.mjs'; import nothing from './nothing.cjs';
    export default { name: 's', expect: () => 42, variants: { a: () => (): number => forty + two + nothing } };`,
};

test.each(['--import ./register.mjs', '--loader ./hooks.mjs'])(
  "a user's own hooks work beside TypeScript, with %s",
  (options) => {
    expect(project(HOOKS).measure(['.'], { NODE_OPTIONS: options }).failures).toEqual([]);
  },
);

test("what one worker resolved does not override another's conditions", () => {
  const { failures } = project({
    'package.json': JSON.stringify({ imports: { '#n': { odd: './1.mjs', default: './2.mjs' } } }),
    '1.mjs': 'export default 1;',
    '2.mjs': 'export default 2;',
    'a.bench.ts': `import n from '#n';
      export default { name: 's', expect: () => 2, variants: { even: () => () => n,
        odd: { nodeOptions: ['--conditions=odd'], setup: () => () => n + 1 } } };`,
  }).measure();
  expect(failures).toEqual([]);
});

test('a file that a set-up writes anew is compiled anew', () => {
  const { failures } = project({
    'a.bench.mjs': `import { writeFileSync } from 'node:fs';
      export default { name: 's', params: { n: [1, 2] }, expect: ({ n }) => n, variants: { async a({ n }) {
        writeFileSync('made.ts', 'export default (): number => ' + n);
        return (await import('./made.ts')).default;
      } } };`,
  }).measure();
  expect(failures).toEqual([]);
});
