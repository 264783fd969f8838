import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { repeatCommand } from '../../../dist/commands/measuring/repeat-command.js';
import { shellLine } from '../../../dist/report/shell-line.js';

test.each([
  ['run a.ts', 'run a.ts --seed 7'],
  ['run --seed 7 --json=a.json a.ts --json b.json', 'run a.ts --seed 7'],
  ['run --filter --json a.ts', 'run --filter --json a.ts --seed 7'],
  ['run -- --json', 'run --seed 7 -- --json'],
])('`%s` is repeated by `%s`', (typed, repeated) => {
  const valued = ['--filter', '--json', '--seed'];
  expect(repeatCommand(typed.split(' '), valued, 7).join(' ')).toBe(repeated);
});

test('a shell reads the command back word for word', () => {
  const words = [
    'size=1',
    '',
    'a b',
    "it's",
    '$HOME',
    '*',
    '~',
    '#',
    '{a,b}',
    'a\\b"',
    "é'\n1\x1b\u202e",
  ];
  const line = shellLine(['printf', '%s\\0', ...words]);
  expect(line).toMatch(/^[ -~]*$/);
  expect(execFileSync('bash', ['-c', line], { encoding: 'utf8' }).split('\0')).toEqual([
    ...words,
    '',
  ]);
});
