import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ONE_SUITE, project } from '../project.ts';

const SUITE = { 'my one.bench.mjs': `export default ${ONE_SUITE};` };
const fixture = readFileSync(new URL('../../fixtures/format-1.json', import.meta.url), 'utf8');

test('a run leaves the page that `report` makes, beside its result, and prints the path', () => {
  const user = project(SUITE);
  const { stdout, result } = user.measure(['my one.bench.mjs']);
  const [, path] = stdout.match(/^Report: (.*)$/m);
  expect(user.read(path.replace(/html$/, 'json'))).toBe(user.read('out.json'));
  const page = user.read(path);
  expect(page).toContain(
    `twinbench run --trials 1 --budget 0.5 'my one.bench.mjs' --seed ${result.seed}`,
  );
  expect(page).toMatch(/@observablehq\/plot\s+Copyright/);
  expect(user.twinbench(['report', 'out.json', '--format', 'html']).stdout).toBe(page);
});

test('a page that cannot be written costs neither the result nor a file of the same name', () => {
  // With a file in the way of .twinbench/, the result is saved to --json alone.
  const user = project({ ...SUITE, '.twinbench': '', 'out.html': 'mine' });
  const { status, stderr, result } = user.measure();
  expect([status, result.complete, user.read('out.html')]).toEqual([0, true, 'mine']);
  expect(stderr).toContain('cannot write out.html: another file has that name');
});

test('`history show --html` writes a page, but never over the history', () => {
  const user = project({ 'result.json': fixture });
  user.twinbench(['history', 'add', 'result.json', '--file', 'h.jsonl']);
  const history = user.read('h.jsonl');
  const show = (path) => user.twinbench(['history', 'show', '--file', 'h.jsonl', '--html', path]);
  expect(show('site/h.html').stdout).toContain('Report: site/h.html');
  expect(readdirSync(user.path('site'))).toEqual(['h.html']);
  expect(user.read('site/h.html')).toContain('<h1>Too few runs to find a change yet</h1>');
  expect(show('./h.jsonl')).toMatchObject({ status: 2, stderr: expect.stringContaining('--html') });
  expect(user.read('h.jsonl')).toBe(history);
});
