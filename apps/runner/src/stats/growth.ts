import type { GrowthFit, GrowthOrder } from '../model/result.js';
import { deviation, mean, median, sum } from './descriptive.js';

// Cases are measured one after another, unpaired, so a smaller step may be the machine's drift.
const MIN_CLIFF_FACTOR = 1.8;

// A second parameter fits anything a little better, so it must earn its place.
const FIXED_COST_PENALTY = 0.1;

const log2 = (size: number): number => Math.log2(Math.max(2, size));
const CURVES: [GrowthOrder, (size: number) => number][] = [
  ['O(1)', () => 1],
  ['O(log n)', log2],
  ['O(n)', (size) => size],
  ['O(n log n)', (size) => size * log2(size)],
  ['O(n²)', (size) => size ** 2],
];

export interface Point {
  size: number;
  ns: number;
}

/**
 * Finds the order that explains the steps between neighbouring sizes best. Going by steps, in
 * logarithms, gives each size the same weight, and keeps one cache cliff from passing as an order.
 */
export function fitGrowth(unsorted: Point[]): GrowthFit {
  const points = unsorted.toSorted((a, b) => a.size - b.size);
  const widths = differences(points.map(({ size }) => Math.log(size)));
  const fits = candidates(points).map(({ order, curve, fixed, penalty }) => {
    const residuals = points.map(({ size, ns }) => Math.log(ns / (fixed + curve(size))));
    const bareSteps = differences(points.map(({ size, ns }) => Math.log(ns / curve(size))));
    const steps = differences(residuals);
    const usualSlope = median(steps.map((step, index) => step / (widths[index] as number)));
    // How far each step rises above both the curve and the sweep's usual slope. A fixed cost is left
    // out of that, or too large a one would make cliffs of ordinary growth.
    const rises = bareSteps.map(
      (step, index) => step - Math.max(0, usualSlope) * (widths[index] as number),
    );
    const cliffless = steps.map((step, index) =>
      isCliff(rises[index] as number) ? step - (rises[index] as number) : step,
    );
    return { order, residuals, rises, misfit: deviation(runningTotals(cliffless)) + penalty };
  });
  const best = fits.reduce((a, b) => (b.misfit < a.misfit ? b : a));
  const cliffs = best.rises.flatMap((rise, index) => {
    if (!isCliff(rise) || mayBeFixedCost(points)) return [];
    const [from, to] = [points[index], points[index + 1]] as [Point, Point];
    return [{ from: from.size, to: to.size, factor: Math.exp(rise) }];
  });
  return {
    order: best.order,
    error: Math.expm1(deviation(best.residuals)),
    exponent: slope(points),
    cliffs,
  };
}

interface Candidate {
  order: GrowthOrder;
  curve(size: number): number;
  /** A cost for each call, in the curve's units. */
  fixed: number;
  penalty: number;
}

/** Each order alone, and with a fixed cost per call that the growing part overtakes in the sweep. */
function candidates(points: Point[]): Candidate[] {
  const [first, last] = [points[0], points.at(-1)] as [Point, Point];
  return CURVES.flatMap(([order, curve]) => {
    const all: Candidate[] = [{ order, curve, fixed: 0, penalty: 0 }];
    // Through three points, a curve with two parameters proves nothing.
    if (points.length <= 3) return all;
    for (let fixed = curve(first.size) / 4; fixed < curve(last.size) / 4; fixed *= 1.2) {
      all.push({ order, curve, fixed, penalty: FIXED_COST_PENALTY });
    }
    return all;
  });
}

/** Three sizes cannot tell a cliff from a cost for each item that overtakes a fixed one. */
function mayBeFixedCost(points: Point[]): boolean {
  if (points.length !== 3) return false;
  const [first, middle, last] = points as [Point, Point, Point];
  const nsPerItem = (last.ns - first.ns) / (last.size - first.size);
  const fixedNs = first.ns - nsPerItem * first.size;
  return (
    fixedNs > 0 && !isCliff(Math.abs(Math.log(middle.ns / (fixedNs + nsPerItem * middle.size))))
  );
}

function isCliff(rise: number): boolean {
  return rise > Math.log(MIN_CLIFF_FACTOR);
}

function differences(values: number[]): number[] {
  return values.slice(1).map((value, index) => value - (values[index] as number));
}

function runningTotals(steps: number[]): number[] {
  return [0, ...steps.map((_, index) => sum(steps.slice(0, index + 1)))];
}

function slope(points: Point[]): number {
  const centre = mean(points.map(({ size }) => Math.log(size)));
  const offset = ({ size }: Point): number => Math.log(size) - centre;
  const covariance = sum(points.map((point) => offset(point) * Math.log(point.ns)));
  return covariance / sum(points.map((point) => offset(point) ** 2));
}
