import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Keeps the builds of every test's checks out of the developer's own cache. */
export default function setup() {
  const folder = mkdtempSync(join(tmpdir(), 'cache-'));
  process.env.TWINBENCH_CACHE_DIR = folder;
  return () => rmSync(folder, { recursive: true, force: true });
}
