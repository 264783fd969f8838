import { formatDuration } from '@twinbench/timer';
import { groupBy } from '../../src/model/group-by.js';
import { isUnreliable } from '../../src/model/reliability.js';
import { formatScaled } from '../../src/report/figures.js';
import type { PageCase, PageMeasured } from '../../src/report/html/page-data.js';
import { scaledTick, timeTick } from '../charts/ticks.js';

/** One variant's time in one case. */
export interface Sample {
  params: PageCase['params'];

  series: string;
  /** Series that differ only in their backend, or in their side of a check, share this. */
  family: string;
  isDashed: boolean;
  variant: PageMeasured;
}

export interface SuiteSamples {
  name: string;
  title: string;
  samples: Sample[];
}

export interface Measure {
  name: string;
  of(variant: PageMeasured, ns?: number): number;
  format(value: number): string;
  tick(value: number): string;
  higherIsBetter: boolean;
}

/** The times that can be built on, by suite. */
export function suitesOf(cases: PageCase[]): SuiteSamples[] {
  const groups = groupBy(cases, ({ file, suite }) => [file, suite]);
  return groups.map((group) => {
    const [{ suite, file }] = group;
    const isShared = groups.some(([other]) => other.suite === suite && other.file !== file);
    const title = isShared ? `${suite} (${file})` : suite;
    return { name: suite, title, samples: group.flatMap(samplesOf) };
  });
}

function samplesOf({ params, variants, check }: PageCase): Sample[] {
  return variants.flatMap((variant): Sample[] => {
    if (variant.status !== 'ok' || isUnreliable(variant)) return [];
    const { name, algorithm, backend } = variant;
    if (check)
      return [
        { params, variant, series: name, family: check.variant, isDashed: name !== check.variant },
      ];
    const family = algorithm === undefined ? `variant ${name}` : `algorithm ${algorithm}`;
    return [{ params, variant, series: name, family, isDashed: backend === 'wasm' }];
  });
}

/** Each parameter that takes more than one value, with those values in the order of the run. */
export function variedParams(samples: Sample[]): [string, Sample['params'][string][]][] {
  const names = new Set(samples.flatMap(({ params }) => Object.keys(params)));
  return [...names]
    .map((name): [string, Sample['params'][string][]] => [
      name,
      [...new Set(samples.flatMap(({ params }) => params[name] ?? []))],
    ])
    .filter(([, values]) => values.length > 1);
}

export function paramWords(params: Sample['params'], names: string[]): string {
  return names.map((name) => `${name}=${params[name]}`).join(' ');
}

export const TIME: Measure = {
  name: 'Time per call',
  of: ({ nsPerCall }, ns = nsPerCall) => ns,
  format: formatDuration,
  tick: timeTick,
  higherIsBetter: false,
};

/** Throughput, where all the samples count their work in one unit. */
export function throughputOf(samples: Sample[]): Measure[] {
  const key = (['bytes', 'items'] as const).find((one) =>
    samples.every(({ variant }) => (variant[one] ?? 0) > 0),
  );
  if (!key) return [];
  const unit = key === 'bytes' ? 'B/s' : '/s';
  return [
    {
      name: key === 'bytes' ? 'Bytes per second' : 'Items per second',
      of: (variant, ns = variant.nsPerCall) => ((variant[key] ?? 0) * 1e9) / ns,
      format: (value) => formatScaled(value, unit),
      tick: (value) => scaledTick(value, unit),
      higherIsBetter: true,
    },
  ];
}
