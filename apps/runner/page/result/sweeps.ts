import { groupBy } from '../../src/model/group-by.js';
import { paramWords, type Sample, type SuiteSamples, variedParams } from './samples.js';

// A parameter that moves less than this is a setting, not a size.
const MIN_SPAN = 4;

export interface Sweep {
  param: string;
  /** The values of the other parameters, which stay fixed along a curve. */
  fixed: string;
  samples: Sample[];
  /** Values of `param` that have no place on a log axis. */
  leftOut: string[];
}

export const sizeOf = (sample: Sample, param: string): number => sample.params[param] as number;

/** Every way to draw a suite against one of its numeric parameters, the longest sweeps first. */
export function sweepsOf({ samples }: SuiteSamples): Sweep[] {
  const varied = variedParams(samples).map(([name]) => name);
  const found = varied.flatMap((param) => {
    const others = varied.filter((name) => name !== param);
    return groupBy(samples, ({ params }) => others.map((name) => params[name])).flatMap((group) => {
      const fits = (one: Sample): boolean =>
        typeof one.params[param] === 'number' && sizeOf(one, param) > 0;
      const drawn = group.filter(fits).sort((a, b) => sizeOf(a, param) - sizeOf(b, param));
      const sizes = [...new Set(drawn.map((one) => sizeOf(one, param)))];
      const span = (sizes.at(-1) ?? 1) / (sizes[0] ?? 1);
      if (span < MIN_SPAN) return [];
      const leftOut = group.filter((one) => !fits(one)).map(({ params }) => `${params[param]}`);
      const fixed = paramWords(group[0].params, others);
      return [{ param, fixed, samples: drawn, leftOut: [...new Set(leftOut)], span }];
    });
  });
  return found.sort((a, b) => b.span - a.span);
}

/** A parameter is known to count bytes when every call handles just that many. */
export function unitOf({ samples, param }: Sweep): string {
  return samples.every((one) => one.variant.bytes === sizeOf(one, param)) ? 'B' : '';
}
