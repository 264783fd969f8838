import { formatDuration } from '@twinbench/timer';
import { functionLabel } from '../../src/model/stacks.js';
import { formatShare } from '../../src/report/figures.js';
import type { Flame, PageProfile, ResultPage } from '../../src/report/html/page-data.js';
import { gapCells, KIND_WORDS } from '../../src/report/profile-words.js';
import { type Colouring, flameGraph } from '../charts/flame-graph.js';
import { type Child, element, scroller } from '../controls/element.js';
import { choice, toolbar } from '../controls/fields.js';
import { paged } from '../controls/paged.js';
import type { Section } from '../frame.js';

const VIEWS: [string, Colouring][] = [
  ['The change, on the working tree', 'now'],
  ['The change, on the base', 'base'],
  ['Languages, on the working tree', 'kind'],
];

export function profileSection({ profiles, isCheck }: ResultPage): Section | undefined {
  if (profiles.length === 0) return undefined;
  const panel = element('div', 'panel profile');
  const show = (): void => {
    const profile = which.value();
    view.node.hidden = !profile.baseFlame;
    panel.replaceChildren(
      element('div', {}, ...contentOf(profile, profile.baseFlame ? view.value() : 'kind')),
    );
  };
  const which = choice(
    'Variant',
    profiles.map((one) => [one.label, one]),
    show,
  );
  const view = choice('Colours', VIEWS, show);
  show();
  return {
    id: 'profiles',
    title: 'Where the time goes',
    guide: `Each frame is a function, under the one that called it, and as wide as its time in one call.${isCheck ? ' A function that is gone shows only on the base.' : ''}`,
    content: [toolbar(which, view), panel],
  };
}

function contentOf(profile: PageProfile, colouring: Colouring): Child[] {
  const { label, growth, notes, gaps, flame, baseFlame } = profile;
  const drawn: Flame | undefined = colouring === 'base' ? baseFlame : flame;
  const list = (className: string, lines: string[]): Child =>
    lines.length > 0 && element('ul', className, ...lines.map((line) => element('li', {}, line)));
  return [
    element('h3', {}, label),
    list('grown', growth),
    list('cautions', notes),
    drawn
      ? flameGraph(drawn, colouring)
      : element(
          'p',
          'guide',
          'There is no flame graph, as no stacks were found in the .profiles folder beside the result.',
        ),
    ...gaps.flatMap((gap) => [
      element('h3', {}, `${gap.wasm} against ${gap.native}`),
      gap.line && element('p', {}, gap.line),
      table(
        ['Part', 'WASM', 'Native', 'Gap'],
        element(
          'tbody',
          {},
          ...gap.rows.map((one) =>
            row([`${one.isFunction ? '· ' : ''}${one.name}`, ...gapCells(one)]),
          ),
        ),
      ),
    ]),
    ...functionTable(profile),
  ];
}

function functionTable({ functions, nsPerCall }: PageProfile): Child[] {
  const body = element('tbody');
  const more = paged(
    body,
    functions,
    (one) =>
      row([
        functionLabel(one),
        KIND_WORDS[one.kind],
        formatDuration(one.selfNsPerCall),
        formatShare(one.selfNsPerCall / nsPerCall),
      ]),
    8,
    30,
  );
  return [table(['Function', 'Kind', 'Own time', 'Share'], body), more];
}

function row([name = '', ...cells]: string[]): HTMLElement {
  const figures = cells.map((cell) => element('td', 'number', cell));
  return element('tr', {}, element('th', { scope: 'row' }, name), ...figures);
}

function table(titles: string[], body: HTMLElement): HTMLElement {
  const heads = titles.map((title, at) =>
    element('th', { scope: 'col', class: at > 0 ? 'number' : '' }, title),
  );
  const head = element('thead', {}, element('tr', {}, ...heads));
  return scroller(titles.join(', '), element('table', 'functions', head, body));
}
