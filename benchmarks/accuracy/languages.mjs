import { inFolder, runTwinbench } from './commands.mjs';

// Fixed, so that the two runs differ in nothing but loading.
const TRIALS = 10;

function suiteFiles(ending, type) {
  return {
    [`mix.${ending}`]: `export function mix(x${type})${type} {
      for (let step = 0; step < 1000; step++) x = Math.imul(x, 1664525) ^ (x >>> 15) ^ step;
      return x & 0x3fffffff;
    }`,
    [`mix.bench.${ending}`]: `import { mix } from './mix.js';
      const setup = () => { let x${type} = 1; return () => (x = mix(x)); };
      export default { name: 'mix', variants: { a: setup, b: setup } };`,
    'package.json': '{ "type": "module" }',
  };
}

/** Times one suite in JavaScript and in TypeScript, in the order ABBA. */
export async function compareLanguages({ name }) {
  const seconds = { js: 0, ts: 0 };
  for (const ending of ['js', 'ts', 'ts', 'js']) {
    const files = suiteFiles(ending, ending === 'ts' ? ': number' : '');
    const run = await inFolder(files, (folder) =>
      runTwinbench(['.', '--trials', `${TRIALS}`], folder),
    );
    seconds[ending] += run.seconds;
  }
  return { scenario: name, typeScriptCost: seconds.ts / seconds.js };
}
