import { loadPackageAddon } from '@twinbench/kernel';
import { type Callee, newPoint } from './callee.js';

interface Addon extends Omit<Callee, 'share' | 'takeFields' | 'giveFields'> {
  weigh(x: number, y: number, z: number): number;
  /** Leaves three doubles in `point`. */
  giveFields(seed: number): void;
  point: ArrayBuffer;
  useFactory(factory: typeof newPoint): void;
}

export function loadNativeCallee(): Callee {
  const { weigh, giveFields, point, useFactory, ...direct } = loadPackageAddon<Addon>(
    import.meta.url,
  );
  useFactory(newPoint);
  const fields = new Float64Array(point);
  return {
    ...direct,
    share: (bytes) => new Uint8Array(bytes),
    takeFields: ({ x, y, z }) => weigh(x, y, z),
    giveFields(seed) {
      giveFields(seed);
      return { x: fields[0] as number, y: fields[1] as number, z: fields[2] as number };
    },
  };
}
