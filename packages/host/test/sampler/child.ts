import { execFileSync } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';
import { includeDirs } from '../../../build/dist/native/headers.js';

export const PROFILE = new URL('profile.mjs', import.meta.url).href;

export function scratch() {
  const dir = realpathSync(mkdtempSync(join(tmpdir(), 'twinbench-sampler-')));
  afterAll(() => rmSync(dir, { recursive: true, force: true }));
  return dir;
}

export function buildWorkloads(output) {
  execFileSync('c++', [
    ...['-std=c++17', '-O2', '-fPIC', '-shared', '-fvisibility=hidden'],
    ...['-fomit-frame-pointer', '-fno-optimize-sibling-calls'],
    ...includeDirs(process.env).flatMap((dir) => ['-isystem', dir]),
    ...[fileURLToPath(new URL('workloads.cc', import.meta.url)), '-o', output],
  ]);
}

/** Runs a function's body in a process of its own, which must end well, and gives its result. */
export function inChild(addonPath, body, env = {}) {
  const script = `import * as fs from 'node:fs';
    import { createRequire } from 'node:module';
    import { Worker } from 'node:worker_threads';
    import { profile, startNativeSampler, startV8 } from '${PROFILE}';
    const path = ${JSON.stringify(addonPath)};
    const addon = createRequire(path)(path);
    console.log(JSON.stringify(await (async () => { ${body} })()));`;
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', script], {
    env: { ...process.env, ...env },
    maxBuffer: 2 ** 28,
  });
  return JSON.parse(output.toString());
}
