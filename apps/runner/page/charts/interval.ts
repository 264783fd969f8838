import { dot, type Markish, type PlotOptions, rect, ruleX, ruleY, text } from '@observablehq/plot';
import type { Ratio } from '../../src/model/result.js';
import { isUnbounded } from '../../src/report/figures.js';
import type { Tone } from '../controls/badge.js';
import { chartBox } from './canvas.js';
import { type Domain, logTicks, paddedDomain, ratioTick } from './ticks.js';

const MARGIN = 18;

/** Holds 1 and every estimate. A very wide interval is cut off, lest it squeeze all the others. */
export function ratioDomain(ratios: Ratio[], thresholdPercent?: number): Domain {
  const bandRoom = thresholdPercent === undefined ? [] : [(2 * thresholdPercent) / 100];
  const edge = 1 + Math.min(1, Math.max(0.02, ...bandRoom));
  const needed = [1 / edge, edge, ...ratios.map(({ estimate }) => estimate)];
  const [least, most] = paddedDomain(needed, 0.5, 1.5);
  const bounds = ratios
    .filter((ratio) => !isUnbounded(ratio))
    .flatMap(({ low, high }) => [Math.max(least, low), Math.min(most, high)]);
  return paddedDomain([...needed, ...bounds], 0.03);
}

function onScale(
  domain: Domain,
  width: number,
  marks: (ticks: number[]) => Markish[],
): PlotOptions {
  const gap = domain[1] > 5_000 || domain[0] < 0.005 ? 72 : 46;
  return {
    margin: 0,
    marginLeft: MARGIN,
    marginRight: MARGIN,
    x: { type: 'log', domain, axis: null },
    y: { domain: [-1, 1], axis: null },
    marks: marks(logTicks(domain, width - 2 * MARGIN, gap)),
  };
}

/** The labels above a column of intervals. */
export function ratioAxis(domain: Domain): HTMLElement {
  return chartBox('axis', '', (width) =>
    onScale(domain, width, (ticks) => [
      text(ticks, { x: (tick) => tick, y: 0, text: ratioTick, fill: 'var(--muted)' }),
    ]),
  );
}

/** One row's share of the chart: the grid, the threshold's band, the line at 1, and its own ratio. */
export function intervalStrip(
  domain: Domain,
  thresholdPercent: number | undefined,
  ratio?: Ratio,
  tone: Tone = 'quiet',
): HTMLElement {
  const inside = (value: number): number => Math.min(domain[1], Math.max(domain[0], value));
  const bands =
    thresholdPercent === undefined
      ? []
      : [[1 - thresholdPercent / 100, 1 + thresholdPercent / 100].map(inside)];
  return chartBox('strip', '', (width) =>
    onScale(domain, width, (ticks) => [
      rect(bands, { x1: ([low]) => low, x2: ([, high]) => high, fill: 'var(--band)' }),
      ruleX(ticks, { stroke: 'var(--grid)' }),
      ruleX([1], { stroke: 'var(--muted)', className: 'unity' }),
      ...(ratio
        ? intervalMarks(ratio, inside, tone, (width - 2 * MARGIN) / Math.log(domain[1] / domain[0]))
        : []),
    ]),
  );
}

function intervalMarks(
  ratio: Ratio,
  inside: (value: number) => number,
  tone: Tone,
  pixelsPerLog: number,
): Markish[] {
  const colour = `var(--${tone})`;
  const end = (bound: number): 'tick' | 'arrow' | 'none' => {
    if (inside(bound) !== bound) return 'arrow';
    // Ticks under the dot would only make it look square.
    return pixelsPerLog * Math.abs(Math.log(bound / ratio.estimate)) > 5 ? 'tick' : 'none';
  };
  // Each half runs outward from the estimate, so that an arrow points the way that it goes on.
  const halves = [ratio.low, ratio.high].map((bound) =>
    ruleY([0], {
      x1: ratio.estimate,
      x2: inside(bound),
      stroke: colour,
      strokeWidth: 1.5,
      strokeDasharray: isUnbounded(ratio) ? '2 4' : undefined,
      markerEnd: end(bound),
    }),
  );
  return [
    ...halves,
    dot([ratio], {
      x: 'estimate',
      y: 0,
      r: 4,
      stroke: colour,
      fill: tone === 'unsure' ? 'var(--surface)' : colour,
      className: 'estimate',
    }),
  ];
}
