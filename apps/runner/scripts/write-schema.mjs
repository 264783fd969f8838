// Writes result.schema.json from the reader's own schema. Build first.
import { writeFileSync } from 'node:fs';
import { jsonSchema } from './json-schema.mjs';

const path = new URL('../result.schema.json', import.meta.url);
writeFileSync(path, `${JSON.stringify(jsonSchema(), null, 2)}\n`);
