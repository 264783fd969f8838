// Writes the result's types out as plain interfaces. Those that tsc leaves in dist/ refer to zod,
// which users do not have.
import { writeFileSync } from 'node:fs';
import { inspect } from 'node:util';
import { resultSchema } from '../dist/model/result.js';
import { TYPE_NAMES } from '../dist/model/schema/parts.js';

const declarations = new Map();

function typeOf(schema) {
  const { name, from, base } = TYPE_NAMES.get(schema) ?? {};
  if (name === undefined) return spelledOut(schema);
  if (from) declarations.set(name, `import type { ${name} } from '${from}';`);
  else if (/^\w+$/.test(name)) declarations.set(name, declare(name, schema, base));
  return name;
}

function declare(name, schema, base) {
  if (!schema.shape) return `export type ${name} = ${spelledOut(schema)};`;
  const own = Object.entries(schema.shape).filter(([key]) => !base?.shape[key]);
  return `export interface ${name} ${base ? `extends ${typeOf(base)} ` : ''}${fields(own)}`;
}

function fields(entries) {
  const lines = entries.map(([key, field]) => {
    const comment = field.description ? `/** ${field.description} */\n` : '';
    return field.def.type === 'optional'
      ? `${comment}${key}?: ${typeOf(field.unwrap())};`
      : `${comment}${key}: ${typeOf(field)};`;
  });
  return `{\n${lines.join('\n').replace(/^/gm, '    ')}\n}`;
}

function spelledOut({ def }) {
  const literals = (values) => values.map((value) => inspect(value)).join(' | ');
  const spellings = {
    object: () => fields(Object.entries(def.shape)),
    array: () => `${typeOf(def.element)}[]`,
    tuple: () => `[${def.items.map(typeOf).join(', ')}]`,
    record: () => `Record<string, ${typeOf(def.valueType)}>`,
    union: () => def.options.map(typeOf).join(' | '),
    enum: () => literals(Object.values(def.entries)),
    literal: () => literals(def.values),
  };
  return spellings[def.type]?.() ?? def.type;
}

typeOf(resultSchema);
writeFileSync('dist/model/result.d.ts', `${[...declarations.values()].join('\n')}\n`);
