import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { hasClang } from '../../packages/build/test/clang.js';
import { PACKAGES } from '../../scripts/workspace.mjs';

export const QUICKLY = ['--trials', '1', '--budget', '0.5'];

/** The first TypeScript block of a package's README. */
export function readmeExample(name) {
  const { dir } = PACKAGES.find((own) => own.name === name);
  const [, code] = readFileSync(join(dir, 'README.md'), 'utf8').match(/^```ts\n(.*?)^```$/ms);
  expect(code).toContain(`from '${name}`);
  return code;
}

/** Such as `adler32 wasm ok`, for each variant in a result. A skipped one would still exit 0. */
export function outcomes({ cases }) {
  return cases.flatMap(({ suite, variants }) =>
    variants.map(({ name, status, message = '' }) => `${suite} ${name} ${status}${message}`),
  );
}

/** Built-in suites on both backends, the README's TypeScript suite, and the library. */
export async function expectWorkingRunner(user) {
  await user.twinbench('run', 'hashers', '--param', 'size=4', ...QUICKLY, '--json', 'hashers.json');
  expect(outcomes(user.json('hashers.json'))).toEqual([
    'hashers wasm ok',
    'hashers native ok',
    ...(hasClang ? ['hashers wasm-clang ok'] : []),
  ]);

  await user.twinbench(
    'run',
    'boundary',
    '--filter',
    'call=empty',
    ...QUICKLY,
    '--json',
    'call.json',
  );
  expect(outcomes(user.json('call.json'))).toEqual(
    ['js', 'wasm', 'native'].map((name) => `boundary-call ${name} ok`),
  );

  user.write('join.bench.ts', readmeExample('twinbench'));
  await user.twinbench('run', 'join.bench.ts', ...QUICKLY, '--json', 'join.json');
  expect(outcomes(user.json('join.json'))).toEqual(['join join ok', 'join reduce ok']);

  user.write('library.mjs', "import { run } from 'twinbench'; console.log(typeof run);");
  expect(await user.run('node', 'library.mjs')).toBe('function\n');
}
