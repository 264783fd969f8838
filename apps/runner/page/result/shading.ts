import { groupBy } from '../../src/model/group-by.js';
import { times } from '../../src/report/html/phrases.js';
import { STANDINGS } from '../controls/badge.js';
import type { Layout } from './grids.js';
import type { Measure, Sample } from './samples.js';

export interface Cell {
  sample: Sample;
  text: string;
  note: string;
  colour: string;
  /** From 0 to 1. */
  depth: number;
}

export interface Shading {
  cells: Cell[];
  guide: string;
}

/** The deepest shade stands for at least this factor, so that small differences look small. */
function deepestOf(factors: number[]): number {
  return factors.reduce((most, factor) => Math.max(most, factor, 1 / factor), 2);
}

/** Columns do different work, so each cell is shaded against the best of its own column. */
export function shadeByMeasure(samples: Sample[], { columns }: Layout, measure: Measure): Shading {
  const behind = new Map<Sample, number>();
  for (const column of groupBy(samples, columns.of)) {
    const costs = column.map(
      ({ variant }) => measure.of(variant) ** (measure.higherIsBetter ? -1 : 1),
    );
    const best = Math.min(...costs);
    for (const [index, sample] of column.entries())
      behind.set(sample, (costs[index] ?? best) / best);
  }
  const deepest = deepestOf([...behind.values()]);
  return {
    cells: samples.map((sample) => {
      const factor = behind.get(sample) ?? 1;
      return {
        sample,
        text: measure.format(measure.of(sample.variant)),
        note: factor === 1 ? 'best' : times(factor),
        colour: 'var(--heat)',
        depth: Math.log(factor) / Math.log(deepest),
      };
    }),
    guide:
      'The stronger the colour, the further a cell is behind the best of its column, by the factor under its figure. These are not verdicts: a small gap may be noise.',
  };
}

export function shadeByRatio(samples: Sample[]): Shading {
  const deepest = deepestOf(samples.map(({ variant }) => variant.ratio?.estimate ?? 1));
  return {
    cells: samples.map((sample) => {
      const { ratio, standing } = sample.variant;
      const { tone } = STANDINGS[standing];
      const differs = ratio && (tone === 'faster' || tone === 'slower');
      return {
        sample,
        text: ratio ? times(ratio.estimate) : '–',
        note: standing,
        colour: differs ? `var(--${tone})` : 'var(--quiet)',
        depth: differs ? Math.abs(Math.log(ratio.estimate)) / Math.log(deepest) / 1.5 : 0,
      };
    }),
    guide:
      'Time ÷ the baseline’s in the same case. Blue is faster, orange is slower, and grey is neither.',
  };
}
