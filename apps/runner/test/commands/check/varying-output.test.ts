import { expect, test } from 'vitest';
import { repository, suite } from './repository.js';

const giving = (value) => `import { randomUUID } from 'node:crypto';
  const session = randomUUID();
  const input = Math.random();
  export const work = () => ${value};`;

function checkChange(before, after) {
  const user = repository({ 'lib.mjs': giving(before), 'a.bench.mjs': suite('a') });
  user.write({ 'lib.mjs': `${giving(after)} // edited` });
  return user.check();
}

test.each([
  ['for each call', 'randomUUID()', 'randomUUID()'],
  ['for each process', 'session.repeat(50).toUpperCase()', 'session.repeat(50).toUpperCase()'],
  ['from Math.random, in a new way', 'Math.random().toString(36)', 'Math.random().toString(16)'],
])('an id that is drawn %s is not compared, and the check says so', (_, before, after) => {
  const { status, stdout } = checkChange(before, after);
  expect(stdout).toMatch(/unverified: Its output varies.*on\s+the\s+base\s+too/s);
  expect(status).toBe(0);
});

test.each([
  ['only the working tree varies', '"fixed"', 'randomUUID()'],
  ['only the input is random', 'input * 2', 'input * 3'],
])('a different output fails the check if %s', (_, before, after) => {
  const { status, outcomes } = checkChange(before, after);
  expect([status, outcomes]).toEqual([3, { 'a js': 'failed' }]);
});
