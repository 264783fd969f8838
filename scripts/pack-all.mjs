// Writes a tarball of each built package to dist/packs/. Each installs alone; see docs/installing.md.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packSelfContained } from '../apps/runner/dist/commands/init/tarball.js';
import { PACKAGES, ROOT } from './workspace.mjs';

const out = join(ROOT, 'dist/packs');
rmSync(out, { recursive: true, force: true });
mkdirSync(out, { recursive: true });
for (const { dir } of PACKAGES) {
  const { fileName, bytes } = await packSelfContained(dir);
  writeFileSync(join(out, fileName), bytes);
  console.log(`dist/packs/${fileName}`);
}
