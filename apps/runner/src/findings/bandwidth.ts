import { reliableVariants } from '../model/reliability.js';
import type { StoredCase, StoredMeasured, StoredVariant } from '../model/stored-result.js';

const bytesPerNs = ({ bytes = 0, nsPerCall }: StoredMeasured): number => bytes / nsPerCall;

/**
 * A variant's bandwidth as a share, from 0 to 1, of the best in its case. There is none for a
 * variant that gives no `bytes`, or whose time cannot be built on.
 */
export function bandwidthShare(variant: StoredVariant, measured: StoredCase): number | undefined {
  const rivals = reliableVariants(measured).filter(
    (one) => one.nsPerCall > 0 && bytesPerNs(one) > 0,
  );
  const own = rivals.find(({ name }) => name === variant.name);
  return own && bytesPerNs(own) / Math.max(...rivals.map(bytesPerNs));
}
