import type { Standing } from '../../src/findings/standing.js';
import { wordFor } from '../../src/findings/standing.js';
import type { Ratio } from '../../src/model/result.js';
import type { PageCase, PageVariant } from '../../src/report/html/page-data.js';
import { STANDINGS } from '../controls/badge.js';

export interface Chosen {
  measured: PageCase;
  /** Those that match, with the baseline that they were judged against. */
  variants: PageVariant[];
}

type Keep = (variant: PageVariant) => boolean;
/** Lower comes first, and a variant without a rank comes last. */
type Rank = (variant: PageVariant) => number | undefined;
type Order = Rank | 'run' | 'name';

const URGENCY = Object.keys(STANDINGS) as Standing[];

export function ratioOf(variant: PageVariant): Ratio | undefined {
  return variant.status === 'ok' ? variant.ratio : undefined;
}

export function verdictFilters(cases: PageCase[]): [string, Keep][] {
  const variants = cases.flatMap((one) => one.variants);
  const filters: [string, Keep][] = [
    ...URGENCY.filter((standing) => standing !== 'baseline').map((standing): [string, Keep] => [
      wordFor(standing),
      (one) => one.standing === standing,
    ]),
    ['with warnings', ({ warnings }) => warnings.length > 0],
  ];
  return [
    ['all', () => true],
    ...filters.flatMap(([name, keep]): [string, Keep][] => {
      const count = variants.filter(keep).length;
      return count > 0 ? [[`${name} (${count.toLocaleString('en')})`, keep]] : [];
    }),
  ];
}

export function orders(worstFirst: boolean): [string, Order][] {
  const byRatio =
    (rank: (ratio: Ratio) => number): Rank =>
    (variant) => {
      const ratio = ratioOf(variant);
      return ratio && rank(ratio);
    };
  const asRun: [string, Order] = ['order of the run', 'run'];
  const byVerdict: [string, Order] = [
    'verdict, worst first',
    (one) => URGENCY.indexOf(one.standing) + 1 / (2 + (ratioOf(one)?.estimate ?? 1)),
  ];
  return [
    ...(worstFirst ? [byVerdict, asRun] : [asRun, byVerdict]),
    ['highest ratio', byRatio(({ estimate }) => -estimate)],
    ['lowest ratio', byRatio(({ estimate }) => estimate)],
    ['widest interval', byRatio(({ low, high }) => low / high)],
    ['longest time', (one) => (one.status === 'ok' ? -one.nsPerCall : undefined)],
    ['name', 'name'],
  ];
}

/** The cases that have a matching variant, each placed by the first of its matches. */
export function select(
  cases: PageCase[],
  matches: (name: string) => boolean,
  keep: Keep,
  order: Order,
): Chosen[] {
  const rank = (variant: PageVariant): number =>
    typeof order === 'function' ? (order(variant) ?? Number.MAX_VALUE) : 0;
  const chosen = cases.flatMap((measured) => {
    const kept = measured.variants
      .filter((one) => keep(one) && matches(`${measured.label} ${one.name}`))
      .sort((a, b) => rank(a) - rank(b));
    if (!kept[0]) return [];
    const isBaseline = ({ name }: PageVariant): boolean => name === measured.baseline;
    const variants = [
      ...measured.variants.filter(isBaseline),
      ...kept.filter((one) => !isBaseline(one)),
    ];
    return [{ measured, variants, place: rank(kept[0]) }];
  });
  if (order !== 'name') return chosen.sort((a, b) => a.place - b.place);
  const { compare } = new Intl.Collator('en', { numeric: true });
  return chosen.sort((a, b) => compare(a.measured.label, b.measured.label));
}
