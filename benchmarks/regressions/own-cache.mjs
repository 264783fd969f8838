// Imported for its effect: the commands that this process starts keep their builds out of the user's cache.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const folder = mkdtempSync(join(tmpdir(), 'cache-'));
process.env.TWINBENCH_CACHE_DIR = folder;
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
