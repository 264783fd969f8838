import { closeSync, existsSync, openSync, readSync } from 'node:fs';
import { join } from 'node:path';

/**
 * The folder of this machine's addon in a package. One that ships addons for both of Linux's C
 * libraries has `linux-x64-musl` beside `linux-x64`. @twinbench/kernel has a copy of this file,
 * since neither package depends on the other.
 */
export function prebuildFolder(root: string): string {
  const folder = join(root, 'prebuilds', `${process.platform}-${process.arch}`);
  return existsSync(`${folder}-musl`) && usesMusl(process.execPath) ? `${folder}-musl` : folder;
}

/** A program names its dynamic linker in its first page. The system may have both C libraries. */
function usesMusl(program: string): boolean {
  const start = Buffer.alloc(4096);
  try {
    const fd = openSync(program, 'r');
    readSync(fd, start);
    closeSync(fd);
  } catch {
    // An unreadable Node is taken for the common kind.
  }
  return start.includes('/ld-musl-');
}
