// Where a ratio passes 1 as a size grows. Only verdicts can show that it does: estimates near 1
// change sides by chance. So verdicts give the range, and estimates only a place within it.

import { groupBy } from '../model/group-by.js';
import type { Verdict } from '../model/result.js';

export interface SweepPoint {
  size: number;
  ratio: number;
  verdict: Verdict;
}

export interface Crossing {
  /** The verdict at `to`. At `from` it is the opposite, and no size between them has either. */
  becomes: 'faster' | 'slower';
  from: number;
  to: number;
  /** Interpolated, and rounded. Absent if the range has no logarithm, or no room for a guess. */
  about?: number;
}

// Rounding may move a guess by this share of its range, on a logarithmic scale.
const MAX_ROUNDING = 1 / 8;
const MAX_FIGURES = 15;

/** Every crossing, from the smallest size up. The points may come in any order. */
export function findCrossings(points: SweepPoint[]): Crossing[] {
  // A size that was measured twice, with different verdicts, shows nothing.
  const sweep = groupBy(points, ({ size }) => size)
    .filter((same) => same.every(({ verdict }) => verdict === same[0].verdict))
    .map(([point]) => point)
    .sort((a, b) => a.size - b.size);
  const clear = sweep.flatMap(({ size, verdict }, index) =>
    verdict === 'faster' || verdict === 'slower' ? [{ size, verdict, index }] : [],
  );
  return clear.flatMap((after, at): Crossing[] => {
    const before = clear[at - 1];
    if (!before || before.verdict === after.verdict) return [];
    const [from, to] = [before.size, after.size];
    const exact = from > 0 ? interpolate(sweep.slice(before.index, after.index + 1)) : Number.NaN;
    const about = roundWithin(exact, from, to);
    return [{ becomes: after.verdict, from, to, ...(about !== undefined && { about }) }];
  });
}

/** Joins the points by lines on log-log axes. If those pass 1 several times, it gives the middle. */
function interpolate(range: SweepPoint[]): number {
  const logs = range.map(({ size, ratio }) => ({ x: Math.log(size), y: Math.log(ratio) }));
  const roots = logs.flatMap((right, index) => {
    const left = logs[index - 1];
    if (!left || Math.sign(left.y) === Math.sign(right.y)) return [];
    return [left.x + ((right.x - left.x) * left.y) / (left.y - right.y)];
  });
  return Math.exp((Math.min(...roots) + Math.max(...roots)) / 2);
}

/** The fewest figures that stay close and strictly inside. Between whole sizes, it is whole too. */
function roundWithin(exact: number, from: number, to: number): number | undefined {
  const isWhole = Number.isInteger(from) && Number.isInteger(to);
  for (let figures = 1; figures <= MAX_FIGURES; figures++) {
    const rounded = Number(exact.toPrecision(figures));
    if (isWhole && !Number.isInteger(rounded)) {
      return Math.ceil(exact) < to ? Math.ceil(exact) : undefined;
    }
    const isClose = Math.abs(Math.log(rounded / exact)) <= MAX_ROUNDING * Math.log(to / from);
    if (isClose && rounded > from && rounded < to) return rounded;
  }
  return undefined;
}
