import { formatDuration } from '@twinbench/timer';
import flamegraph, { type FlameGraph, type Frame } from 'd3-flame-graph';
import { select } from 'd3-selection';
import { formatShare } from '../../src/report/figures.js';
import type { Flame } from '../../src/report/html/page-data.js';
import { signedDuration } from '../../src/report/profile-words.js';
import { button, element } from '../controls/element.js';

/** `kind` colours by language. The others colour by the change, with that side's widths. */
export type Colouring = 'kind' | 'now' | 'base';

const HINT = 'Point at a frame to read it, and click it to zoom in.';
// Sampling alone moves a frame by this share of a call, so a smaller change gets no colour.
const NOISE_SHARE = 0.02;

export function flameGraph(root: Flame, colouring: Colouring): HTMLElement {
  const box = element('div', {
    class: 'flame',
    role: 'img',
    'aria-label': 'Flame graph. The table below has its main functions.',
  });
  const status = element('p', { class: 'flame-status', 'aria-live': 'polite' }, HINT);
  const input = element('input', {
    type: 'search',
    placeholder: 'a function or a file',
    spellcheck: 'false',
  });
  const changeNs = ({ value, otherNs = value }: Flame): number =>
    colouring === 'base' ? otherNs - value : value - otherNs;
  const describe = ({ data }: Frame<Flame>): string => {
    const change =
      colouring === 'kind' ? '' : `; ${signedDuration(changeNs(data))} from the base to now`;
    return `${formatDuration(data.value)}, ${formatShare(data.value / root.value)} of a call${change}: ${data.fullName ?? data.name}`;
  };
  const colour = ({ data, highlight, parent }: Frame<Flame>): string => {
    if (highlight) return 'var(--flame-found)';
    if (colouring === 'kind') return `var(--flame-${parent ? data.kind : 'plain'})`;
    const change = changeNs(data);
    if (Math.abs(change) < NOISE_SHARE * root.value) return 'var(--flame-plain)';
    const strength = Math.min(100, 35 + (150 * Math.abs(change)) / data.value);
    return `color-mix(in srgb, var(--flame-${change > 0 ? 'grew' : 'shrank'}) ${strength}%, var(--flame-plain))`;
  };
  const sayFound = (found: Frame<Flame>[]): void => {
    const isWithin = ({ parent }: Frame<Flame>): boolean =>
      parent !== null && (parent.highlight === true || isWithin(parent));
    const ns = found.reduce((total, one) => total + (isWithin(one) ? 0 : one.data.value), 0);
    if (input.value === '') status.textContent = HINT;
    else if (found.length === 0) status.textContent = 'No frame matches.';
    else
      status.textContent = `The matches take ${formatDuration(ns)}, ${formatShare(ns / root.value)} of a call.`;
  };

  let chart: FlameGraph<Flame> | undefined;
  let drawnWidth = 0;
  const draw = (): void => {
    if (box.clientWidth === 0 || box.clientWidth === drawnWidth) return;
    drawnWidth = box.clientWidth;
    const say = (frame: Frame<Flame>): void => {
      status.textContent = describe(frame);
    };
    chart = flamegraph<Flame>()
      .width(drawnWidth)
      .cellHeight(20)
      .inverted(true)
      .transitionDuration(0)
      .sort((a, b) => a.data.name.localeCompare(b.data.name))
      .setLabelHandler(describe)
      .setColorMapper(colour)
      // The library would read the term as a regular expression, and C++ names are full of its signs.
      .setSearchMatch(
        ({ data }, term) =>
          term !== '' &&
          `${data.name} ${data.fullName ?? ''}`.toLowerCase().includes(term.toLowerCase()),
      )
      .setSearchHandler(sayFound)
      .onHover(say)
      .onClick(say);
    const holder = element('div');
    box.replaceChildren(holder);
    // It marks the frames that a zoom hides, so it gets a copy.
    select<HTMLElement, Flame>(holder).datum(structuredClone(root)).call(chart);
    chart.search(input.value);
  };
  // Drawing changes the box's height, which must not happen while observers are being told.
  new ResizeObserver(() => requestAnimationFrame(draw)).observe(box);
  input.addEventListener('input', () => chart?.search(input.value));

  const searchField = element('label', 'field wide', element('span', {}, 'Search'), input);
  const reset = button('Zoom out', () => chart?.resetZoom());
  return element(
    'div',
    {},
    element('div', 'toolbar', searchField, reset),
    status,
    box,
    legend(colouring),
  );
}

function legend(colouring: Colouring): HTMLElement {
  const entries =
    colouring === 'kind'
      ? { js: 'JavaScript', wasm: 'WASM', native: 'native', gc: 'garbage collection' }
      : { grew: 'slower than on the base', plain: 'about the same', shrank: 'faster' };
  const items = Object.entries(entries).map(([key, text]) => {
    const swatch = element('span', 'flame-swatch');
    swatch.style.background = `var(--flame-${key})`;
    return element('li', {}, swatch, text);
  });
  return element('ul', 'flame-legend', ...items);
}
