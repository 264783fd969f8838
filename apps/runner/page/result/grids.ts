import { groupBy } from '../../src/model/group-by.js';
import { type Sample, variedParams } from './samples.js';

// One numeric parameter is better seen as a curve, until its lines outnumber the colours.
const CLEAR_LINES = 7;

interface Dimension {
  name: string;
  of(sample: Sample): string;
}

export interface Layout {
  rows: Dimension;
  columns: Dimension;
  /** What is neither a row nor a column picks one map out of several. */
  rest: Dimension[];
}

/**
 * The ways to lay out a suite's heat map. Its rows compete with each other, so they are a parameter
 * with named values, or the variants.
 */
export function layoutsOf(samples: Sample[]): Layout[] {
  const params = variedParams(samples)
    .map(([name, values]) => ({
      name,
      of: (sample: Sample) => `${sample.params[name]}`,
      numbers: values.filter((value) => typeof value === 'number').length,
      count: values.length,
    }))
    .sort((a, b) => Math.sign(a.numbers) - Math.sign(b.numbers) || b.numbers - a.numbers);
  const variants: Dimension = { name: 'variant', of: ({ series }) => series };
  const [first, second] = params;
  const lines = new Set(samples.map(variants.of)).size;
  if (!first || (!second && first.numbers === first.count && lines <= CLEAR_LINES)) return [];
  const layout = (rows: Dimension, columns: Dimension): Layout => ({
    rows,
    columns,
    rest: [variants, ...params].filter((one) => one !== rows && one !== columns),
  });
  const byVariant = lines > 1 ? [layout(variants, first)] : [];
  if (!second) return byVariant;
  return first.numbers === 0
    ? [layout(first, second), ...byVariant]
    : [...byVariant, layout(second, first)];
}

/** The maps of a layout. Rows and columns are in the order of the run. */
export function slicesOf(samples: Sample[], { rest }: Layout): [string, Sample[]][] {
  const nameOf = (sample: Sample): string =>
    rest.map(({ name, of }) => `${name}=${of(sample)}`).join(' ');
  return groupBy(samples, nameOf).map((group) => [nameOf(group[0]), group]);
}
