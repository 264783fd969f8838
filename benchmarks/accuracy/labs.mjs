// @pmndrs/labs judges one saved run against another, so the same benchmark is run and saved twice.
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { here, inFolder, node } from './commands.mjs';
import { median } from './tables.mjs';

const [major, minor] = process.versions.node.split('.').map(Number);
export const CAN_RUN_LABS = major > 22 || (major === 22 && minor >= 12);

const PACKAGES = here('../../node_modules');
const BLOCKS = 8;

/** `seconds` go to its timed blocks alone, and its start-up comes on top. */
export function runLabs(workload, seconds) {
  const files = {
    'package.json': '{ "type": "module" }',
    'labs.config.ts': `import { defineConfig } from '@pmndrs/labs';
      export default defineConfig({ benchDir: '.', blocks: ${BLOCKS}, blockTime: ${seconds / (2 * BLOCKS)} });`,
    'pair.bench.ts': `import { bench } from '@pmndrs/labs';
      import { workloads } from ${JSON.stringify(new URL('workloads.mjs', import.meta.url))};
      const call = await workloads.${workload}(1);
      bench('call', function* () { yield call; });`,
  };
  return inFolder(files, async (folder) => {
    symlinkSync(PACKAGES, join(folder, 'node_modules'), 'junction');
    const labs = (...args) =>
      node([join(PACKAGES, '@pmndrs/labs/dist/cli/cli.mjs'), ...args], folder);
    await labs('-n', 'a', '--baseline');
    const { stdout } = await labs('-n', 'b', '--compare');
    const [a, b] = ['a', 'b'].map((name) => {
      const { files } = JSON.parse(
        readFileSync(join(folder, `.labs/results/${name}.json`), 'utf8'),
      );
      return files[0].benchmarks[0].runs[0].stats;
    });
    const [, comparison] = stripVTControlCharacters(stdout).split('━━ compare');
    return {
      mean: b.avg / a.avg,
      median: median(b.blocks.medians) / median(a.blocks.medians),
      differ: /[▲▼] call/.test(comparison),
    };
  });
}
