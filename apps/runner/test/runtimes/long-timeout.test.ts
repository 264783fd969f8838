import { expect, test } from 'vitest';
import { ONE_SUITE, project } from '../commands/project.js';

test('a very long --timeout does not end workers at once', () => {
  const user = project({ 'a.bench.mjs': `export default ${ONE_SUITE};` });
  const { status, stderr } = user.twinbench(['run', '.', '--list', '--timeout', '9999999']);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '1 case.\n' });
});
