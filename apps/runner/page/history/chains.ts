import { areaY, dot, line, ruleY } from '@observablehq/plot';
import { counted } from '../../src/model/plural.js';
import type { Run } from '../../src/model/trends.js';
import type { PageChain, PageTrends } from '../../src/report/html/page-data.js';
import { intervalWords, times } from '../../src/report/html/phrases.js';
import { leftAxis } from '../charts/axes.js';
import { chartBox } from '../charts/canvas.js';
import { ratioDomain } from '../charts/interval.js';
import { logTicks, ratioTick } from '../charts/ticks.js';
import { pointerTip } from '../charts/tip.js';
import { badge, STANDINGS } from '../controls/badge.js';
import { element } from '../controls/element.js';
import type { Section } from '../frame.js';
import { gallery } from './gallery.js';
import { MARGINS, runAxis } from './run-axis.js';

export function chainSection({ chains, runs, confidencePercent }: PageTrends): Section | undefined {
  if (chains.length === 0) return undefined;
  const exhibits = chains.map((chain) => ({
    name: `${chain.case} ${chain.variant}`,
    change: ['slower', 'faster'].includes(chain.verdict) ? chain.total.estimate : undefined,
    render: () => figure(chain, runs),
  }));
  return {
    id: 'chains',
    title: 'Across checks',
    guide: `Each check’s paired ratio, multiplied from commit to commit, so that small slowdowns add up and the machine cancels out. The band is the ${confidencePercent}% interval.`,
    content: gallery(exhibits),
  };
}

function figure(chain: PageChain, runs: Run[]): HTMLElement {
  const { total, links, verdict: standing } = chain;
  const points = [
    {
      estimate: 1,
      low: 1,
      high: 1,
      name: runs[links[0]?.run ?? -1]?.base?.replace(/^(\w{8})\w+$/, '$1') ?? 'base',
    },
    ...links.map((link) => ({
      ...link.total,
      name: runs[link.run]?.commit?.sha.slice(0, 8) ?? '',
    })),
  ].map((point, x) => ({ ...point, x }));
  const domain = ratioDomain(points, 1);
  const colour = `var(--${STANDINGS[standing].tone})`;
  const position = { x: 'x', y: 'estimate' };
  const chart = chartBox('trend', `Time ÷ the first base’s, by commit`, (width, height) => {
    const { marginLeft, marks } = leftAxis(logTicks(domain, height - 38, 26), ratioTick);
    return {
      ...MARGINS,
      marginLeft,
      x: { domain: [0, links.length], inset: 6 },
      y: { type: 'log', domain, clamp: true, insetBottom: 8 },
      marks: [
        ...marks,
        runAxis(
          points.length,
          width - marginLeft - MARGINS.marginRight,
          (at) => points[at]?.name ?? '',
        ),
        areaY(points, { x: 'x', y1: 'low', y2: 'high', fill: colour, fillOpacity: 0.15 }),
        ruleY([1], { stroke: 'var(--muted)' }),
        line(points, { ...position, stroke: colour, className: 'series' }),
        points.length <= 150 ? dot(points, { ...position, r: 2.5, fill: colour }) : null,
        pointerTip(
          points.slice(1),
          position,
          (point) => `${point.name}\n${times(point.estimate)}, interval ${intervalWords(point)}`,
        ),
      ],
    };
  });
  const summary = ` ${times(total.estimate)} in all, interval ${intervalWords(total)}`;
  return element(
    'figure',
    'panel',
    element('h3', {}, `${chain.case} · ${chain.variant}`),
    element(
      'p',
      'caption',
      `${counted(chain.length, 'check')}, ${points[0]?.name}..${points.at(-1)?.name}`,
    ),
    chart,
    element('ul', 'changes', element('li', {}, badge(standing), summary)),
  );
}
