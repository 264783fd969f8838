import { createRequire } from 'node:module';

// Importing a built-in module loads all of its lazy parts too, and every trial pays for start-up.
export const {
  appendFileSync,
  existsSync,
  readFileSync,
  realpathSync,
  renameSync,
  statSync,
  writeFileSync,
}: typeof import('node:fs') = createRequire(import.meta.url)('node:fs');
