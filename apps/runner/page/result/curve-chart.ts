import { axisX, dot, gridX, line, ruleX, text } from '@observablehq/plot';
import { groupBy } from '../../src/model/group-by.js';
import { AXIS, GRID, leftAxis } from '../charts/axes.js';
import { chartBox } from '../charts/canvas.js';
import { logTicks, paddedDomain, sizeTicks, sizeWords } from '../charts/ticks.js';
import { pointerTip } from '../charts/tip.js';
import { element } from '../controls/element.js';
import type { Pen } from './pens.js';
import type { Measure, Sample } from './samples.js';
import { type Sweep, sizeOf, unitOf } from './sweeps.js';

const MARGINS = { marginTop: 30, marginRight: 24, marginBottom: 44 };

export function curveChart(
  sweep: Sweep,
  measure: Measure,
  pen: (sample: Sample) => Pen,
  { hidden, picked }: { hidden: Set<string>; picked?: string },
): HTMLElement {
  const { param, samples } = sweep;
  const points = samples
    .filter(({ series }) => !hidden.has(series))
    .map((sample) => {
      const { variant } = sample;
      const trials = variant.trialsNs.map((ns) => measure.of(variant, ns));
      const y = measure.of(variant);
      const [y1, y2] = [Math.min(y, ...trials), Math.max(y, ...trials)];
      return { sample, x: sizeOf(sample, param), y, y1, y2 };
    });
  if (points.length === 0) return element('p', 'curve nothing', 'Every line is hidden.');
  const sizes = [...new Set(samples.map((sample) => sizeOf(sample, param)))];
  const unit = unitOf(sweep);
  const xDomain = paddedDomain(sizes, 0.02);
  const yDomain = paddedDomain(
    points.map(({ y }) => y),
    0.08,
    1.5,
  );
  const title = `${measure.name}, ${measure.higherIsBetter ? 'higher' : 'lower'} is faster`;

  return chartBox(
    'curve',
    `${title}, by ${param}. The figures are under Cases.`,
    (width, height) => {
      const tall = height - MARGINS.marginTop - MARGINS.marginBottom;
      const { marginLeft, marks } = leftAxis(logTicks(yDomain, tall, 26), measure.tick);
      const ticks = sizeTicks(sizes, xDomain, width - marginLeft - MARGINS.marginRight);
      const label = { fill: 'var(--muted)', fontWeight: 600 };
      return {
        ...MARGINS,
        marginLeft,
        x: { type: 'log', domain: xDomain },
        y: { type: 'log', domain: yDomain, clamp: true },
        marks: [
          ...marks,
          gridX(ticks, GRID),
          axisX(ticks, { ...AXIS, text: (size) => sizeWords(size, unit) }),
          text([title], { ...label, frameAnchor: 'top-left', dx: -marginLeft, dy: -26 }),
          text([param], { ...label, frameAnchor: 'bottom', dy: 40 }),
          ...groupBy(points, ({ sample }) => sample.series).flatMap((series) => {
            const { line: stroke, point } = pen(series[0].sample);
            const isFaded =
              picked !== undefined && !hidden.has(picked) && picked !== series[0].sample.series;
            const at = { x: 'x', opacity: isFaded ? 0.15 : 1 };
            return [
              ruleX(series, {
                ...at,
                y1: 'y1',
                y2: 'y2',
                stroke: stroke.stroke,
                strokeOpacity: 0.5,
              }),
              line(series, { ...at, y: 'y', ...stroke, className: 'series' }),
              dot(series, { ...at, y: 'y', ...point }),
            ];
          }),
          pointerTip(
            points,
            { x: 'x', y: 'y' },
            ({ sample, x, y }) =>
              `${sample.series}\n${measure.format(y)} at ${param}=${x.toLocaleString('en')}`,
          ),
        ],
      };
    },
  );
}
