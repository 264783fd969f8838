import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, readdirSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BIN, ONE_SUITE, project } from '../commands/project.js';

test('a grid of a billion cases is refused without being expanded', () => {
  const { status, stderr } = project({
    'a.bench.mjs': `const values = [...Array(1000).keys()];
      export default { ...${ONE_SUITE}, params: { a: values, b: values, c: values } };`,
  }).twinbench(['run', '.']);
  expect(stderr).toContain('1,000,000,000 cases, and the limit is 10,000');
  expect(status).toBe(2);
});

test('an output too large to compare fails its variant, with the way out', () => {
  const { failures } = project({
    'a.bench.mjs':
      "export default { name: 's', variants: { a: () => () => new Uint8Array(70e6) } };",
  }).measure();
  expect(failures).toEqual([expect.stringMatching(/over 64 MiB.*checksum/)]);
});

test('an output path that cannot be written is refused before any set-up', () => {
  const user = project({
    'a.bench.mjs': `import { writeFileSync } from 'node:fs';
      export default { name: 's', variants: { a: () => { writeFileSync('ran', ''); return Math.random; } } };`,
  });
  const { status, stderr } = user.twinbench(['run', '.', '--json', 'a.bench.mjs/out.json']);
  expect(stderr).toMatch(/^Cannot write a.bench.mjs\/out.json: /);
  expect(status).toBe(2);
  expect(existsSync(user.path('ran'))).toBe(false);
});

test('a write that runs out of room leaves the old file whole, and the case is still shown', () => {
  const user = project({
    'a.bench.mjs': `export default ${ONE_SUITE};`,
    'out.json': 'the old result',
  });
  // Like a full disk, a limit on file size cuts a write short before it fails one.
  const { status, stdout, stderr } = inShell(user, 'ulimit -f 1; "$@" --json out.json');
  expect(stderr).toContain('Cannot write out.json: file too large');
  expect(status).toBe(2);
  expect(stdout).toContain('baseline');
  expect(user.read('out.json')).toBe('the old result');
  expect(readdirSync(user.dir).sort()).toEqual(['.twinbench', 'a.bench.mjs', 'out.json']);
});

test('a result is saved through a symbolic link, which stays a link', () => {
  const user = project({ 'a.bench.mjs': `export default ${ONE_SUITE};`, 'real.json': '' });
  symlinkSync('real.json', user.path('out.json'));
  user.measure();
  expect(JSON.parse(user.read('real.json')).complete).toBe(true);
  expect(lstatSync(user.path('out.json')).isSymbolicLink()).toBe(true);
});

function inShell(user, line) {
  const command = [
    process.execPath,
    BIN,
    'run',
    '.',
    '--trials',
    '1',
    '--budget',
    '0.5',
    '--no-lock',
  ];
  return spawnSync('sh', ['-c', line, 'sh', ...command], { cwd: user.dir, encoding: 'utf8' });
}

test.each([
  ['"$@" --json /dev/stdout >> log', 'printed output already goes there'],
  ['mkfifo pipe; "$@" --json pipe', 'a device or a pipe'],
])('%s is refused, and destroys nothing', (line, cause) => {
  const user = project({ 'a.bench.mjs': `export default ${ONE_SUITE};`, log: 'precious' });
  expect(inShell(user, line)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
  expect(user.read('log')).toBe('precious');
});

test.skipIf(!existsSync('/dev/full'))(
  'a full standard output is reported, and the result is saved',
  () => {
    const user = project({ 'a.bench.mjs': `export default ${ONE_SUITE};` });
    const { status, stderr } = inShell(user, '"$@" --json out.json > /dev/full');
    expect(stderr).toContain('Cannot write to standard output: no space left on device');
    expect(status).toBe(2);
    expect(JSON.parse(user.read('out.json')).complete).toBe(true);
  },
);
