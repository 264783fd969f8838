import { rootCertificates } from 'node:tls';
import { expect, test } from 'vitest';
import { project } from '../commands/project.js';

test('a case that grows the young generation starts over, with a full-grown one for all', () => {
  const user = project({
    'a.bench.mjs': `import { appendFileSync } from 'node:fs';
      const noting = (name, run) => () => {
        appendFileSync(name, process.execArgv.some((option) => /semi-space/.test(option)) + ' ');
        return run;
      };
      const recent = new Array(8192).fill(null);
      let cursor = 0;
      const keep = () => { for (let i = 0; i < 1000; i++) recent[cursor++ & 8191] = [i, i, i, i]; return cursor; };
      export default { name: 's', verify: false,
        variants: { keeps: noting('keeps', keep), computes: noting('computes', () => ++cursor & 255) } };`,
  });
  const { variants } = user.measure(['.', '--trials', '2', '--budget', '12']);
  expect(variants.keeps.trials).toHaveLength(2);
  expect(user.read('keeps')).toBe('false true true ');
  expect(user.read('computes')).toBe('false true true ');
});

const certificatesSuite = (setUp) => `import { appendFileSync } from 'node:fs';
  export default { name: 's', variants: { a: async () => {
    appendFileSync('seen', process.env.NODE_EXTRA_CA_CERTS + ' ');
    ${setUp}
    return () => Math.random();
  } } };`;

test('every trial sees the extra certificates in its environment', () => {
  const user = project({ 'a.bench.mjs': certificatesSuite(''), 'ca.pem': rootCertificates[0] });
  user.measure(['.', '--trials', '3'], { NODE_EXTRA_CA_CERTS: 'ca.pem' });
  expect(user.read('seen')).toBe('ca.pem '.repeat(3));
});

// Newer Nodes may load worker_threads for themselves, and their workers then keep the certificates.
test.runIf(process.platform === 'linux' && process.version.startsWith('v20.')).each([
  ['', 'true true false '],
  ["await import('node:https');", 'true true true '],
  ["await import('node:worker_threads');", 'true true true '],
])('workers that run %j start with the certificates: %s', (setUp, expected) => {
  const noteStart = `appendFileSync('started', /(^|\\0)NODE_EXTRA_CA/.test((await import('node:fs')).readFileSync('/proc/self/environ')) + ' ');`;
  const user = project({
    'a.bench.mjs': certificatesSuite(setUp + noteStart),
    'ca.pem': rootCertificates[0],
  });
  user.measure(['.', '--trials', '3'], { NODE_EXTRA_CA_CERTS: 'ca.pem' });
  expect(user.read('started')).toBe(expected);
});
