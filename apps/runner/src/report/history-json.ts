import type { Trends } from '../model/trends.js';

/** An item at a time: a long history's text is more than one string can hold. */
export function* trendsAsJson({ series, chains, ...rest }: Trends): Generator<string> {
  yield JSON.stringify(rest).slice(0, -1);
  for (const [name, items] of Object.entries({ series, chains })) {
    yield `,"${name}":[`;
    for (const [index, item] of items.entries())
      yield (index > 0 ? ',' : '') + JSON.stringify(item);
    yield ']';
  }
  yield '}\n';
}
