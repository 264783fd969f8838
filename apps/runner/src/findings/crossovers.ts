import type { Params } from '@twinbench/kernel';
import { groupBy } from '../model/group-by.js';
import { sharedNames } from '../model/namesakes.js';
import { reliableVariants } from '../model/reliability.js';
import type { Ratio, TwinComparison, Verdict } from '../model/result.js';
import type { StoredCase, StoredMeasured, StoredResult } from '../model/stored-result.js';
import { type Crossing, findCrossings } from '../stats/crossing.js';

interface Reading {
  ratio?: Ratio;
  verdict?: Verdict;
}

/** Where a result keeps its comparisons of one quantity. */
export interface Quantity {
  /** Against the baseline. */
  ofVariant(variant: StoredMeasured): Reading | undefined;
  /** WASM against native. */
  ofTwins?(twins: TwinComparison): Reading | undefined;
}

const TIME: Quantity = { ofVariant: (variant) => variant, ofTwins: (twins) => twins };

/** Two variants that change places as one parameter grows. */
export interface Crossover {
  suite: string;
  /** Only if another file has a suite of this name. */
  file?: string;
  param: string;
  /** The other parameters, which are held fixed. */
  params: Params;
  /** What the parameter counts, if the variant's throughput says so. */
  unit?: 'byte' | 'item';
  variant: string;
  against: string;
  crossings: [Crossing, ...Crossing[]];
}

interface Comparison extends Required<Reading> {
  variant: StoredMeasured;
  against: string;
}

/** Sweeps each numeric parameter in turn, for each variant against its baseline and its twin. */
export function crossoversOf(
  { cases }: Pick<StoredResult, 'cases'>,
  quantity: Quantity = TIME,
): Crossover[] {
  const points = cases.flatMap((of) => {
    const comparisons = comparisonsIn(of, quantity);
    return Object.entries(of.params).flatMap(([param, size]) => {
      if (typeof size !== 'number') return [];
      const { [param]: _, ...params } = of.params;
      return comparisons.map(({ variant, against, ratio, verdict }) => ({
        series: { suite: of.suite, param, params, variant: variant.name, against },
        file: of.file,
        measured: variant,
        size,
        ratio: ratio.estimate,
        verdict,
      }));
    });
  });
  const shared = sharedNames(cases);
  return groupBy(points, ({ file, series }) => [file, series]).flatMap((sweep): Crossover[] => {
    const [first, ...rest] = findCrossings(sweep);
    if (!first) return [];
    const [{ series, file }] = sweep;
    const unit = (['byte', 'item'] as const).find((noun) =>
      sweep.every(({ measured, size }) => measured[`${noun}s`] === size),
    );
    return [
      { ...series, ...(shared.has(series.suite) && { file }), unit, crossings: [first, ...rest] },
    ];
  });
}

/** A check compares commits, not variants, so it has none. */
function comparisonsIn(of: StoredCase, { ofVariant, ofTwins }: Quantity): Comparison[] {
  if (of.check) return [];
  const reliable = new Map(reliableVariants(of).map((one) => [one.name, one]));
  const compare = (
    name: string,
    against: string,
    { ratio, verdict }: Reading = {},
  ): Comparison[] => {
    const variant = reliable.get(name);
    return variant && reliable.has(against) && ratio && verdict
      ? [{ variant, against, ratio, verdict }]
      : [];
  };
  return [
    ...[...reliable.values()].flatMap((one) => compare(one.name, of.baseline, ofVariant(one))),
    ...(of.twins ?? [])
      .filter(({ wasm, native }) => wasm !== of.baseline && native !== of.baseline)
      .flatMap((twins) => compare(twins.wasm, twins.native, ofTwins?.(twins))),
  ];
}
