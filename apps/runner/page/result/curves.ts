import { groupBy } from '../../src/model/group-by.js';
import type { ResultPage } from '../../src/report/html/page-data.js';
import { listed } from '../../src/report/html/phrases.js';
import { sizeWords } from '../charts/ticks.js';
import { element } from '../controls/element.js';
import { choice, toolbar } from '../controls/fields.js';
import { paged } from '../controls/paged.js';
import type { Section } from '../frame.js';
import { curveChart } from './curve-chart.js';
import { legend, penFor } from './pens.js';
import { type SuiteSamples, TIME, throughputOf } from './samples.js';
import { type Sweep, sweepsOf, unitOf } from './sweeps.js';

const MAX_NAMED = 2;

export function curveSection(
  suites: SuiteSamples[],
  cliffs: ResultPage['cliffs'],
): Section | undefined {
  const swept = suites
    .map((suite) => ({ suite, sweeps: sweepsOf(suite) }))
    .filter(({ sweeps }) => sweeps.length > 0);
  if (swept.length === 0) return undefined;
  const list = element('div', 'figures-list');
  return {
    id: 'curves',
    title: 'Curves',
    guide:
      'Both axes are logarithmic. A step in a curve is often where the data outgrows a cache. An upright line spans a point’s trials.',
    content: [list, paged(list, swept, ({ suite, sweeps }) => figure(suite, sweeps, cliffs), 6)],
  };
}

function figure(suite: SuiteSamples, sweeps: Sweep[], cliffs: ResultPage['cliffs']): HTMLElement {
  const oneAxis = sweeps.every(({ param }) => param === sweeps[0]?.param);
  const sweep = choice(
    'Cases',
    sweeps.map((one) => [oneAxis ? one.fixed : `by ${one.param}, at ${one.fixed}`, one]),
    show,
  );
  const measures = [...throughputOf(sweeps.flatMap(({ samples }) => samples)), TIME];
  const measure = choice(
    'Measure',
    measures.map((one) => [one.name, one]),
    show,
  );
  const pen = penFor(suite.samples);
  const hidden = new Set<string>();
  const title = element('h3');
  const [key, chart, caption] = [element('div'), element('div'), element('p', 'caption')];

  function draw(picked?: string): void {
    chart.replaceChildren(curveChart(sweep.value(), measure.value(), pen, { hidden, picked }));
  }
  function show(): void {
    const chosen = sweep.value();
    const at = sweeps.length === 1 && chosen.fixed ? `, at ${chosen.fixed}` : '';
    title.textContent = `${suite.title} by ${chosen.param}${at}`;
    key.replaceChildren(legend(chosen.samples, pen, hidden, draw));
    caption.textContent = remarks(suite, chosen, cliffs).join('\n');
    draw();
  }
  show();
  const head = element('figcaption', {}, title, toolbar(sweep, measure));
  return element('figure', 'panel', head, key, chart, caption);
}

function remarks(suite: SuiteSamples, sweep: Sweep, all: ResultPage['cliffs']): string[] {
  const { param, samples, leftOut } = sweep;
  const cliffs = all
    .filter((one) => one.suite === suite.name && one.param === param)
    .filter(({ params }) =>
      Object.entries(params).every(([name, value]) => samples[0]?.params[name] === value),
    )
    .flatMap(({ variant, cliffs: found }) => found.map((cliff) => ({ variant, ...cliff })))
    .sort((a, b) => a.from - b.from);
  const size = (value: number): string => sizeWords(value, unitOf(sweep));
  return [
    ...groupBy(cliffs, ({ from, to }) => [from, to]).map((step) => {
      const who =
        step.length > MAX_NAMED
          ? `${step.length} variants`
          : listed(step.map(({ variant }) => variant));
      const most = Math.max(...step.map(({ factor }) => factor)).toFixed(1);
      return `A cliff from ${size(step[0].from)} to ${size(step[0].to)} in ${who}: ${step.length > 1 ? 'up to ' : ''}${most} times the expected rise in time.`;
    }),
    ...(leftOut.length > 0 ? [`Not on this axis: ${param}=${listed(leftOut)}.`] : []),
  ];
}
