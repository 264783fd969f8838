import { expect, onTestFinished, test } from 'vitest';
import { readConfig, withDefaults } from '../../../dist/commands/measuring/config/read.js';
import { ONE_SUITE, project } from '../project.js';

const NAME = 'twinbench.config.json';

function read(files, command = 'check', from = '.') {
  const cwd = process.cwd();
  process.chdir(project(files).path(from));
  onTestFinished(() => process.chdir(cwd));
  return readConfig(command);
}

const TEXT = '{\n  "threshold": 5,\n  "thresholds": { "größe": 9 }\n}\n';

test.each([
  ['UTF-8', TEXT],
  ['comments', `// a "note\n${TEXT.replace('5,', '/* %, } */ 5, // why')}// end`],
  ['trailing commas', TEXT.replace('9 }', '9, }, // last')],
  ['a byte-order mark and CRLF', `\ufeff${TEXT.replaceAll('\n', '\r\n')}`],
  ['UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
])('a config saved with %s reads the same', (_, content) => {
  expect(read({ [NAME]: content })).toMatchObject({
    options: { threshold: 5 },
    thresholds: { größe: 9 },
  });
});

test('what looks like a comment in a string is kept', () => {
  const prepare = 'cp src/**/*.c out // {a,}';
  expect(read({ [NAME]: JSON.stringify({ prepare }) }).prepare).toBe(prepare);
});

test("a command's section overrides the top level, and flags override both", () => {
  const files = { 'twinbench.config': '{ "budget": 1, "lock": false, "check": { "budget": 2 } }' };
  expect(read(files, 'run').options).toEqual({ budget: 1, lock: false });
  expect(withDefaults(read(files), { lock: true })).toEqual({ budget: 2, lock: false });
  expect(withDefaults(read(files), { budget: 3 })).toMatchObject({ budget: 3 });
});

test('it is found from a subfolder of the repository, and its paths are from its own folder', () => {
  const files = { [NAME]: '{ "suites": ["bench", "memset", "./sub/clock"] }', 'sub/file': '' };
  expect(read({ ...files, '.git': '' }, 'run', 'sub').suites).toEqual([
    '../bench',
    'memset',
    './clock',
  ]);
  expect(read({ ...files, 'sub/.git': '' }, 'run', 'sub').file).toBeUndefined();
});

test.each([
  [{ [NAME]: '' }, /is empty/],
  [{ [NAME]: '{ /* two\nlines */ "trials": 3\n"seed": 1 }' }, /not valid JSON.*line 3/],
  [{ [NAME]: '// nothing yet' }, /is empty/],
  [{ [NAME]: '[]' }, /must be an object/],
  [{ [NAME]: '{ "treshold": 5 }' }, /"treshold" is no setting.*threshold/],
  [{ [NAME]: '{ "run": { "trials": 0 } }' }, /"run.trials" must be a whole number/],
  [{ [NAME]: '{ "thresholds": { "a": "5%" } }' }, /"thresholds.a" must be a percentage/],
  [{ 'twinbench.config.ts': '' }, /twinbench.config.ts cannot be read.*plain JSON/],
  [{ [NAME]: '{}', 'twinbench.config.mjs': '' }, /There is both/],
])('%j is refused with its cause', (files, message) => {
  expect(() => read(files)).toThrow(message);
});

test('run takes its suites and options from the config', () => {
  const user = project({
    'bench/one.bench.mjs': `export default ${ONE_SUITE}`,
    [NAME]: '{ "suites": ["bench"], "threshold": 7, "trials": 9 }',
  });
  const { cases, settings } = user.measure([]).result;
  expect(cases.map(({ suite }) => suite)).toEqual(['one']);
  expect(settings).toMatchObject({ thresholdPercent: 7, trials: 1 });
});
