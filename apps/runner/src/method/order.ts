/**
 * Who runs when in a round. Even rounds are the rows of a Williams Latin square, in which everyone
 * takes every position and follows everyone else equally often. Each odd round mirrors the one
 * before, which cancels steady drift: for two, that is ABBA.
 */
export function roundOrder<Item>(items: readonly Item[], round: number): Item[] {
  const count = items.length;
  const row = Math.floor(round / 2);
  const order = items.map((_, position) => {
    const offset = position % 2 === 1 ? (position + 1) / 2 : count - position / 2;
    return items[(offset + row) % count] as Item;
  });
  return round % 2 === 0 ? order : order.reverse();
}
