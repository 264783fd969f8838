import type { Answer, Finding } from '../src/report/html/page-data.js';
import { badge } from './controls/badge.js';
import { commandBox } from './controls/command-box.js';
import { button, type Child, element } from './controls/element.js';
import { paged } from './controls/paged.js';

export interface Section {
  id: string;
  title: string;
  /** How to read it. */
  guide?: string;
  content: Child[];
}

export function pageData<Data>(): Data {
  return JSON.parse(document.getElementById('data')?.textContent ?? '');
}

/** What both pages share: the bar, the answer, and then the sections that have something to show. */
export function showPage(
  { answer, byline }: { answer: Answer; byline: string },
  candidates: (Section | undefined)[],
): void {
  const sections = candidates.filter((section) => section !== undefined);
  const links = sections.map(({ id, title }) => element('a', { href: `#${id}` }, title));
  document.body.append(
    element(
      'header',
      'bar',
      element('span', 'brand', 'twinbench'),
      element('nav', { 'aria-label': 'Sections' }, ...links),
      themeSwitch(),
    ),
    element(
      'main',
      {},
      opening(answer, byline),
      ...sections.map(({ id, title, guide, content }) =>
        element(
          'section',
          { id },
          element('h2', {}, title),
          guide && element('p', 'guide', guide),
          ...content,
        ),
      ),
    ),
  );
}

function opening(
  { headline, lead, findings, cautions, advice }: Answer,
  byline: string,
): HTMLElement {
  const cards = element('ul', 'findings');
  const notes = element('ul', 'cautions');
  return element(
    'section',
    { id: 'answer' },
    element('p', 'byline', byline),
    element('h1', {}, headline),
    element('p', 'lead', lead),
    notes,
    paged(notes, cautions, (text) => element('li', {}, text), 6, 30),
    cards,
    paged(cards, findings, card, 6, 30),
    advice && element('p', 'advice', advice.text),
    advice?.command && commandBox(advice.command),
  );
}

function card({ subject, figure, standing, word, text }: Finding): HTMLElement {
  return element(
    'li',
    'card',
    element('p', 'subject', subject),
    element(
      'p',
      'figure',
      element(
        'strong',
        standing === 'inconclusive' || standing === 'looks-slower' ? 'unsure' : '',
        figure,
      ),
      standing && badge(standing, word),
    ),
    element('p', 'words', text),
  );
}

/** The page follows the system's theme until this is pressed. */
function themeSwitch(): HTMLElement {
  const root = document.documentElement;
  const system = matchMedia('(prefers-color-scheme: dark)');
  const isDark = (): boolean =>
    root.dataset.theme ? root.dataset.theme === 'dark' : system.matches;
  const relabel = (): void => {
    toggle.textContent = isDark() ? 'Light theme' : 'Dark theme';
  };
  const toggle = button('', () => {
    root.dataset.theme = isDark() ? 'light' : 'dark';
    relabel();
  });
  system.addEventListener('change', relabel);
  relabel();
  return toggle;
}
