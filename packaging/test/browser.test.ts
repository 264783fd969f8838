import { cpSync } from 'node:fs';
import { build, preview } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { CHROMIUM, launch } from '../../apps/runner/test/report/html/chromium.mjs';
import { installed } from './user.js';

test.skipIf(!CHROMIUM && !process.env.CI)(
  'the clock, the timer and both kernels run in Chromium, through Vite',
  async () => {
    const names = ['clock', 'timer', 'hashmap-bench', 'memset-bench'];
    const user = await installed(
      names.map((name) => `@twinbench/${name}`),
      'npm',
      '--offline',
    );
    cpSync(new URL('../browser', import.meta.url), user.dir, { recursive: true });

    // Vite only warns of an import from Node, and puts an empty module in its place.
    const complaints = [];
    const onwarn = ({ message }) => complaints.push(message);
    const project = { root: user.dir, configFile: false, logLevel: 'error' };
    await build({ ...project, build: { rolldownOptions: { onwarn } } });
    const server = await preview({ ...project, preview: { host: '127.0.0.1', port: 0 } });
    onTestFinished(() => server.close());

    const browser = await launch();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const failed = new Promise((_, reject) => page.on('pageerror', reject));
    const loaded = async () => {
      await page.goto(server.resolvedUrls.local[0]);
      return (
        await page.waitForFunction('globalThis.outcome', null, { timeout: 120_000 })
      ).jsonValue();
    };
    const { realNs, ...outcome } = await Promise.race([loaded(), failed]);

    expect(complaints).toEqual([]);
    expect(realNs).toBeGreaterThan(15e6);
    expect(outcome).toEqual({
      clocks: ['performance.now', 'Date.now'],
      scripted: '1.50 ms',
      backends: ['wasm', 'wasm'],
      fallbackReason: 'native is unavailable: addons load only in Node',
      xxh64: '44bc2cf5ad770999',
      counts: { to: 2, be: 2, or: 1, not: 1 },
      fills: ['00777000'],
    });
  },
);
