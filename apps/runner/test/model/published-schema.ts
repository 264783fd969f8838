import { createRequire } from 'node:module';
import Ajv from 'ajv';

export const PUBLISHED = createRequire(import.meta.url)('twinbench/result.schema.json');

/** Makes a field that the schema does not name a fault, as it would be in our own output. */
function closed(node) {
  if (typeof node !== 'object' || node === null) return node;
  if (Array.isArray(node)) return node.map(closed);
  const copy = Object.fromEntries(Object.entries(node).map(([key, value]) => [key, closed(value)]));
  return node.type === 'object' && node.properties
    ? { ...copy, additionalProperties: false }
    : copy;
}

/** What a validator that shares no code with our reader finds wrong. */
export function faultsOf(result, { exact = false } = {}) {
  const ajv = new Ajv({ allowUnionTypes: true, strictTuples: false });
  ajv.validate(exact ? closed(PUBLISHED) : PUBLISHED, result);
  return ajv.errors ?? [];
}
