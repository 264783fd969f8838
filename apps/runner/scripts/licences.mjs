import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The licence of each package that has code in a bundle, given esbuild's `inputs` from `folder`. */
export function licencesOf(inputs, folder) {
  const packages = Object.entries(inputs)
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .flatMap(([path]) => path.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []);
  const namesByText = new Map();
  for (const root of new Set(packages)) {
    const file = readdirSync(join(folder, root)).find((name) => /^licen[cs]e/i.test(name));
    if (!file) throw new Error(`${root} has no licence file to put with its bundle.`);
    const text = readFileSync(join(folder, root, file), 'utf8').replaceAll('\r', '');
    namesByText.set(text, [...(namesByText.get(text) ?? []), root.split('node_modules/').at(-1)]);
  }
  return [...namesByText]
    .map(([text, names]) => `${names.join(', ')}\n\n${text.trim()}`)
    .join('\n\n\n');
}
