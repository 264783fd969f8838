import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';

export function digest(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}

/** Names are relative to `dir`, so that the digest survives a move. Only files count. */
export function digestFiles(dir: string, names: string[]): string {
  const entries = names.flatMap((name) => {
    const path = resolve(dir, name);
    return existsSync(path) && statSync(path).isFile() ? [name, digest(readFileSync(path))] : [];
  });
  return digest(JSON.stringify(entries));
}

export function digestFolder(folder: string): string {
  return digestFiles(folder, readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort());
}
