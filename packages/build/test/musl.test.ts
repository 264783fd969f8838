import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { buildNative } from '@twinbench/build';
import { loadPackageAddon } from '@twinbench/kernel';
import { describe, expect, onTestFinished, test } from 'vitest';
import { addonSource, skipNative, temporaryKernel } from './temporary-kernel.js';

const LINKERS = { glibc: '/lib64/ld-linux-x86-64.so.2', musl: '/lib/ld-musl-x86_64.so.1' };

function pretendNodeUses(library) {
  const { execPath } = process;
  onTestFinished(() => void Object.assign(process, { execPath }));
  const { dir } = temporaryKernel({ node: `\x7fELF${'\0'.repeat(788)}${LINKERS[library]}\0` });
  process.execPath = join(dir, 'node');
}

describe.skipIf(skipNative || process.platform !== 'linux')('on Linux', () => {
  test('the build and the loader both take the folder of Node’s C library', async () => {
    const kernel = temporaryKernel();
    mkdirSync(join(kernel.dir, `${kernel.prebuilds}-musl`), { recursive: true });
    pretendNodeUses('musl');
    expect(() => loadPackageAddon(kernel.moduleUrl)).toThrow(`for linux-${process.arch}-musl;`);

    const answers = { musl: 1, glibc: 2 };
    for (const [library, answer] of Object.entries(answers)) {
      pretendNodeUses(library);
      kernel.write('native/addon.cc', addonSource(answer));
      await buildNative(kernel.dir);
    }
    for (const [library, answer] of Object.entries(answers)) {
      pretendNodeUses(library);
      expect(loadPackageAddon(kernel.moduleUrl).answer).toBe(answer);
    }
  });

  test('a package with no folder for musl uses the ordinary one', async () => {
    const kernel = temporaryKernel({ 'native/addon.cc': addonSource(3) });
    pretendNodeUses('musl');
    await buildNative(kernel.dir);
    expect(existsSync(kernel.addon)).toBe(true);
    expect(loadPackageAddon(kernel.moduleUrl).answer).toBe(3);
  });
});
