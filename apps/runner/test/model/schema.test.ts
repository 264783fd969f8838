import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { jsonSchema } from '../../scripts/json-schema.mjs';
import { FORMAT_1, fixturePath } from '../samples/stored.ts';
import { faultsOf, PUBLISHED } from './published-schema.ts';

test("the published schema is the reader's own", () => {
  expect(PUBLISHED, 'Run `pnpm schema` in apps/runner').toEqual(jsonSchema());
});

test.each(['format-1.json', 'format-1-built-in.json', 'outline.json'])('%s is valid', (name) => {
  const result = JSON.parse(readFileSync(fixturePath(name), 'utf8'));
  expect(faultsOf(result, { exact: true })).toEqual([]);
});

test('the schema admits a new field, but not a measured variant with no time', () => {
  const result = { ...JSON.parse(FORMAT_1), weather: 'fair' };
  expect(faultsOf(result)).toEqual([]);
  expect(faultsOf(result, { exact: true })).not.toEqual([]);
  delete result.cases[0].variants[0].nsPerCall;
  expect(faultsOf(result)).not.toEqual([]);
});
