import { counted } from '../../src/model/plural.js';
import { element } from '../controls/element.js';
import { choice, search, toolbar } from '../controls/fields.js';
import { paged } from '../controls/paged.js';

export interface Exhibit {
  name: string;
  /** Its time now ÷ its time at first, or nothing where no change was found. */
  change?: number;
  render(): HTMLElement;
}

type Order = (a: Exhibit, b: Exhibit) => number;

const size = ({ change }: Exhibit): number => (change ? Math.abs(Math.log(change)) : -1);
const { compare } = new Intl.Collator('en', { numeric: true });

/** Charts side by side, with the controls that filter and sort them. */
export function gallery(exhibits: Exhibit[]): HTMLElement[] {
  const words = search('Case, variant or machine', show);
  const keep = choice<(exhibit: Exhibit) => boolean>(
    'Show',
    [
      ['all', () => true],
      ['changed', ({ change }) => change !== undefined],
      ['slower than at first', ({ change = 1 }) => change > 1],
      ['faster than at first', ({ change = 1 }) => change < 1],
    ],
    show,
  );
  const order = choice<Order>(
    'Sort by',
    [
      ['largest change', (a, b) => size(b) - size(a)],
      ['name', (a, b) => compare(a.name, b.name)],
    ],
    show,
  );
  const status = element('p', { class: 'status', role: 'status' });
  const holder = element('div');

  function show(): void {
    const matches = words.value();
    const chosen = exhibits
      .filter((one) => keep.value()(one) && matches(one.name))
      .sort(order.value());
    status.textContent = `${chosen.length.toLocaleString('en')} of ${counted(exhibits.length, 'chart')}`;
    const list = element('div', 'gallery');
    holder.replaceChildren(
      list,
      paged(list, chosen, (one) => one.render(), 12),
    );
  }
  show();
  return [toolbar(words, keep, order), status, holder];
}
