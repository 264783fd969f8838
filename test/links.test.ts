import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { brokenLinks, relativeLinks } from './broken-links.js';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const NOT_SOURCE = new Set(['.git', '.nodes', '.turbo', '.twinbench', 'dist', 'node_modules']);

const read = (file: string) => readFileSync(join(ROOT, file), 'utf8');

/** Tracked files, and new ones that git does not ignore. Undefined without git or a repository. */
function filesFromGit(): string[] | undefined {
  if (!existsSync(join(ROOT, '.git'))) return undefined;
  const args = ['ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  const { status, stdout } = spawnSync('git', args, { cwd: ROOT, encoding: 'utf8' });
  if (status !== 0) return undefined;
  return stdout.split('\0').filter((file) => file && existsSync(join(ROOT, file)));
}

function filesUnder(folder: string): string[] {
  return readdirSync(join(ROOT, folder), { withFileTypes: true })
    .filter(({ name }) => !NOT_SOURCE.has(name))
    .flatMap((entry) => {
      const path = posix.join(folder, entry.name);
      return entry.isDirectory() ? filesUnder(path) : path;
    });
}

const files = filesFromGit() ?? filesUnder('.');

const brokenAmong = (texts: Record<string, string>) =>
  brokenLinks({ files: Object.keys(texts), read: (file) => texts[file] ?? '' });

test('every relative link and anchor in the Markdown files leads somewhere', () => {
  expect(files).toContain('README.md');
  expect(brokenLinks({ files, read })).toEqual([]);
});

test('the index links to every page in docs/', () => {
  const index = 'docs/README.md';
  const listed = new Set([index, ...relativeLinks(index, read(index)).map(({ path }) => path)]);
  expect(files.filter((file) => /^docs\/.*\.md$/.test(file) && !listed.has(file))).toEqual([]);
});

test.each([
  ['[a](gone.md)', 'there is no docs/gone.md'],
  ['[a](B.md)', 'there is no docs/B.md'],
  ['[a](../../b.md)', 'there is no ../b.md'],
  ['![a](gone.png)', 'there is no docs/gone.png'],
  ['<img src="gone.png">', 'there is no docs/gone.png'],
  ['[a][b]\n\n[b]: gone.md', 'there is no docs/gone.md'],
  ['| a |\n| - |\n| [a](gone.md) |', 'there is no docs/gone.md'],
  ['[a](#title)', 'docs/a.md has no such heading'],
  ['[a](b.md#comment)', 'docs/b.md has no such heading'],
  ['[a](..#title)', '. has no such heading'],
])('the broken link in %j is reported', (text, reason) => {
  const others = { 'README.md': '', 'docs/b.md': '# Title\n\n```sh\n# comment\n```' };
  expect(brokenAmong({ 'docs/a.md': text, ...others })).toEqual([expect.stringContaining(reason)]);
});

test('headings have the anchors that GitHub gives them', () => {
  const headings = '# A variant\'s `run()`, [again](#été)\n## Été\n## Été\n<a id="own"></a>';
  const links = '[a](#a-variants-run-again) [b](#été-1) [c](#own)';
  expect(brokenAmong({ 'a.md': `${headings}\n\n${links}` })).toEqual([]);
});

test('folders, source lines, web addresses and code samples pass', () => {
  const text = '[a](../src/) [b](/src/a%20b.ts#L1) [c](https://example.com/c.md) `[d](gone.md)`';
  expect(brokenAmong({ 'docs/a.md': text, 'src/a b.ts': '' })).toEqual([]);
});
