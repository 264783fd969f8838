import { groupBy } from '../../model/group-by.js';
import { sharedNames } from '../../model/namesakes.js';
import { reliableVariants } from '../../model/reliability.js';
import type { Growth } from '../../model/result.js';
import type { StoredCase } from '../../model/stored-result.js';
import { fitGrowth } from '../../stats/growth.js';

// Fewer sizes, or a narrower span, fit several orders equally well.
const MIN_SIZES = 3;
const MIN_SPAN = 4;

/** Fits each variant's time against each parameter that is swept over positive numbers. */
export function findGrowth(cases: StoredCase[]): Growth[] {
  const points = cases.flatMap((measured) =>
    Object.entries(measured.params).flatMap(([param, size]) => {
      if (typeof size !== 'number' || size < 1) return [];
      const { [param]: _, ...params } = measured.params;
      return reliableVariants(measured).map(({ name, nsPerCall }) => ({
        series: { suite: measured.suite, variant: name, param, params },
        file: measured.file,
        size,
        ns: nsPerCall,
      }));
    }),
  );
  const shared = sharedNames(cases);
  return groupBy(points, ({ file, series }) => [file, series]).flatMap((sweep) => {
    const sizes = sweep.map(({ size }) => size);
    if (new Set(sizes).size < Math.max(MIN_SIZES, sizes.length)) return [];
    if (Math.max(...sizes) < MIN_SPAN * Math.min(...sizes)) return [];
    const [{ series, file }] = sweep;
    return [{ ...series, ...(shared.has(series.suite) && { file }), ...fitGrowth(sweep) }];
  });
}
