// Writes each backend's choice of a hasher from HASHERS. It runs in the package's folder.

import { existsSync, writeFileSync } from 'node:fs';
import { HASHERS } from '../src/hashers.js';
import { assemblyChoice, nativeChoice } from './choices.js';

function problemsWith(name: string, index: number, names: readonly string[]): string[] {
  if (!/^[a-z][a-z0-9_]*$/.test(name)) {
    return ['must be a lower-case letter, then lower-case letters, digits or "_". Rename it.'];
  }
  if (names.indexOf(name) !== index) return ['is listed twice. Remove the second.'];
  return [`native/hashers/${name}.hpp`, `assembly/hashers/${name}.ts`]
    .filter((file) => !existsSync(file))
    .map((file) => `has no ${file}. Write it, or take the name out of HASHERS.`);
}

const problems = HASHERS.flatMap((name, index, names) =>
  problemsWith(name, index, names).map((problem) => `src/hashers.ts: "${name}" ${problem}`),
);
if (problems.length > 0) {
  console.error(problems.join('\n'));
  process.exitCode = 1;
} else {
  writeFileSync('native/hashers/choice.hpp', nativeChoice(HASHERS));
  writeFileSync('assembly/hashers/choice.ts', assemblyChoice(HASHERS));
}
