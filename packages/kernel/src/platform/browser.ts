import { UnavailableError } from '../backend.js';
import type { Wasi } from './wasi.js';

export async function readBytes(source: string | URL): Promise<BufferSource> {
  const response = await fetch(source);
  if (!response.ok) throw new Error(`Could not fetch ${source}: HTTP ${response.status}.`);
  return response.arrayBuffer();
}

export async function createWasi(): Promise<Wasi> {
  throw new UnavailableError(
    'Only Node has WASI built in. Supply it: loadWasm(file, { imports }).',
  );
}

export function loadAddon(): never {
  throw new UnavailableError('native is unavailable: addons load only in Node');
}

export const loadPackageAddon = loadAddon;

export function packageToolchain(): undefined {
  return undefined;
}

export function whyBuildWasSkipped(): undefined {
  return undefined;
}
