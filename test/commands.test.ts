import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { EXIT } from '../apps/runner/dist/model/exit-codes.js';
import { commandReference } from './command-reference.js';

const PAGE = '../docs/commands.md';
const MARKER = '<!-- Generated from here on, by `pnpm test test/commands.test -u`. -->';
const [written] = readFileSync(new URL(PAGE, import.meta.url), 'utf8').split(MARKER);

test('the reference says what --help says; `pnpm test test/commands.test -u` rewrites it', async () => {
  await expect(`${written}${MARKER}\n\n${await commandReference()}`).toMatchFileSnapshot(PAGE);
});

test('the reference lists every exit code, and no other', () => {
  const listed = [...written.matchAll(/^\| (\d+) /gm)].map(([, code]) => Number(code));
  expect(listed).toEqual(Object.values(EXIT));
});
