import { expect, test } from 'vitest';
import { ONE_SUITE, project } from '../commands/project.js';
import { eventually, isAlive } from '../commands/running.js';

// (module (func (export "trap") unreachable))
const TRAP =
  '[0,97,115,109,1,0,0,0,1,4,1,96,0,0,3,2,1,0,7,8,1,4,116,114,97,112,0,0,10,5,1,3,0,0,11]';
const SMALL_HEAP = "nodeOptions: ['--max-old-space-size=32']";

// Each is a statement, its status, and its message. `LINE` stands for the statement's place.
const FAULTS = {
  throws: ["throw new RangeError('too far')", 'error', 'RangeError: too far \\(LINE'],
  rejects: ["return Promise.reject(new Error('refused'))", 'error', 'refused \\(LINE'],
  'throws null': ['throw null', 'error', 'threw null'],
  'never settles': ['return new Promise(() => {})', 'timeout', 'never settles'],
  exits: ['process.exit(0)', 'crash', 'process.exit\\(0\\) \\(LINE'],
  aborts: ['process.abort()', 'crash', 'SIGABRT PHASE \\(LINE'],
  segfaults: ["process.kill(process.pid, 'SIGSEGV')", 'crash', 'SIGSEGV PHASE'],
  traps: [
    `new WebAssembly.Instance(new WebAssembly.Module(new Uint8Array(${TRAP}))).exports.trap()`,
    'error',
    'RuntimeError: unreachable \\(LINE',
  ],
  overflows: ['(function down() { down(); })()', 'error', 'call stack size exceeded \\(LINE'],
  floods: [
    "for (;;) console.log('x'.repeat(99_999))",
    'error',
    'more than 16 MiB, the limit, PHASE',
  ],
  'writes to the channel': ["writeSync(3, '{}\\n')", 'error', 'file descriptor 3 PHASE'],
  hoards: [
    'for (const all = []; ; ) all.push(new Array(999).fill(0))',
    'crash',
    'out of memory PHASE',
  ],
};

// The types above the variants take up lines that the compiled code does not have.
const HEADER = "import { writeSync } from 'node:fs';\ninterface Unused {\n  lines: 3;\n}\n";
const FIRST_LINE = 6;

function suiteOf(statements, wrap) {
  const variants = Object.entries(statements).map(
    ([name, statement]) => `  '${name}': { ${SMALL_HEAP}, setup: ${wrap(statement)} },`,
  );
  return `${HEADER}export default { name: 'faults', verify: false, variants: {
${variants.join('\n')}
  fine: () => () => Math.random(),
} };`;
}

test.each([
  ['in a call', (statement) => `() => () => { ${statement}; }`],
  ['in its set-up', (statement) => `() => { ${statement}; return () => 1; }`],
])('each fault %s gets its own status, even the baseline, and the rest finishes', (phase, wrap) => {
  const statements = Object.fromEntries(
    Object.entries(FAULTS).map(([name, [code]]) => [name, code]),
  );
  const { status, variants, stdout, stderr, result } = project({
    'a.bench.ts': suiteOf(statements, wrap),
    'b.bench.mjs': `export default ${ONE_SUITE};`,
  }).measure();

  for (const [index, [name, [, expected, message]]] of Object.entries(FAULTS).entries()) {
    const pattern = message
      .replace('PHASE', phase)
      .replace('LINE', `a.bench.ts:${FIRST_LINE + index}:`);
    expect(variants[name]).toMatchObject({
      status: expected,
      message: expect.stringMatching(pattern),
    });
  }
  expect([variants.fine.status, variants.a.status]).toEqual(['ok', 'ok']);
  expect(result.complete).toBe(true);
  expect(status).toBe(3);
  expect(stdout + stderr).not.toMatch(/^\s+at |Native stack/m);
});

test('a fault at import fails that file alone', () => {
  const kinds = ['throws', 'exits', 'aborts', 'segfaults', 'floods'];
  const files = kinds.map((kind) => [`${kind}.bench.ts`, `${HEADER}${FAULTS[kind][0]};`]);
  const { status, result } = project({
    ...Object.fromEntries(files),
    'waits.bench.mjs': 'await new Promise(() => {});',
    'fine.bench.mjs': `export default ${ONE_SUITE};`,
  }).measure();
  expect(Object.fromEntries(result.cases.map((one) => [one.file, one.variants[0].status]))).toEqual(
    {
      ...Object.fromEntries(kinds.map((kind) => [`${kind}.bench.ts`, FAULTS[kind][1]])),
      'waits.bench.mjs': 'timeout',
      'fine.bench.mjs': 'ok',
    },
  );
  expect(status).toBe(3);
});

test('a fault in a hook is not put down to the call', () => {
  const { variants } = project({
    'a.bench.mjs': `export default { name: 's', expect: () => process.abort(), variants: {
      checked: () => () => 1,
      reset: () => ({ run: () => 1, beforeEach: () => process.abort() }),
    } };`,
  }).measure();
  expect(variants.checked.message).toContain('in `output`, `expect` or `verify` (a.bench.mjs:1:');
  expect(variants.reset.message).toContain('in a call or in `beforeEach` (a.bench.mjs:3:');
});

test('a hang is ended, and an endless loop is located', () => {
  const statements = {
    spins: 'for (;;);',
    idles: 'return new Promise(() => setInterval(() => {}, 50))',
    deaf: "process.on('SIGINT', () => {}); Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)",
  };
  const { variants, status } = project({
    'a.bench.ts': suiteOf(statements, (statement) => `() => () => { ${statement}; }`),
  }).measure(['.', '--timeout', '8']);
  expect(Object.values(variants).map((one) => one.status)).toEqual([
    'timeout',
    'timeout',
    'timeout',
    'ok',
  ]);
  expect(variants.spins.message).toContain(`silent for 8 s in a call (a.bench.ts:${FIRST_LINE}:`);
  expect(status).toBe(3);
});

test('what a variant prints is kept as text, and reaches neither the table nor the protocol', () => {
  const { variants, stdout, status } = project({
    'a.bench.mjs': `export default { name: 's', variants: { loud: () => {
      console.log('{"replyTo":2,"failure":{"status":"crash"}}');
      process.send?.('hello');
      return () => console.error('\\x1b[2Jwiped');
    } } };`,
  }).measure(['.', '--details']);
  expect(status).toBe(0);
  expect(variants.loud.printed).toContain('\x1b[2Jwiped');
  expect(stdout).toContain('\\x1b[2Jwiped');
  expect(stdout).not.toContain('\x1b');
});

test('a process that a variant leaves behind is ended, and does not hold up the run', async () => {
  const user = project({
    'a.bench.mjs': `import { spawn } from 'node:child_process';
      import { writeFileSync } from 'node:fs';
      export default { name: 's', variants: { a: () => {
        const { pid } = spawn(process.execPath, ['-e', 'setTimeout(() => {}, 200_000)'], { stdio: 'inherit' });
        writeFileSync('pid', String(pid));
        return Math.random;
      } } };`,
  });
  expect(user.measure().status).toBe(0);
  await eventually(() => isAlive(Number(user.read('pid')))).toBe(false);
});

test('a suite file that starts a run is told not to', () => {
  const { failures } = project({
    'a.bench.mjs': `import { run } from 'twinbench';
      await run(new URL(import.meta.url), { filter: 'nothing' });
      export default ${ONE_SUITE};`,
  }).measure();
  expect(failures).toEqual([expect.stringContaining('Call run() from a separate file')]);
});
