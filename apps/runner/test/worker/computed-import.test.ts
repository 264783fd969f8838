import { expect, test } from 'vitest';
import { project } from '../commands/project.js';

test('JavaScript can import TypeScript in a set-up by a name that it computes', () => {
  const { failures } = project({
    'answer.ts': 'export const answer = (): number => 42;',
    'a.bench.mjs': `export default { name: 's', params: { file: ['answer'], kind: ['ts'] }, expect: () => 42,
      variants: { a: async ({ file, kind }) => (await import('./' + file + '.' + kind)).answer } };`,
  }).measure();
  expect(failures).toEqual([]);
});
