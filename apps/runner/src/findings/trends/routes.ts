/** A base and a commit that was checked against it. */
export interface Edge {
  base: string;
  head: string;
}

/**
 * Splits edges into routes, on each of which every base is the head before it. The longest is taken
 * first, so a side branch or a check that spans several commits never joins the main line. `edges`
 * are oldest first, and of equally long routes the newer wins.
 */
export function findRoutes<One extends Edge>(edges: One[]): One[][] {
  const leaving = new Map<string, One[]>();
  const waiting = new Map<string, number>();
  for (const edge of edges) {
    if (!leaving.has(edge.base)) leaving.set(edge.base, []);
    leaving.get(edge.base)?.push(edge);
    waiting.set(edge.head, (waiting.get(edge.head) ?? 0) + 1);
  }

  const arrival = new Map<string, One>();
  const depths = new Map<One | undefined, number>();
  const depthOf = (edge: One | undefined): number => depths.get(edge) ?? 0;
  const visited = new Set<string>();
  // Roots come first. A commit that is unvisited after them lies on a cycle, which is cut there.
  const bases = [...leaving.keys()];
  for (const start of [...bases.filter((sha) => !waiting.has(sha)), ...bases]) {
    const queue = [start];
    for (const sha of queue) {
      if (visited.has(sha)) continue;
      visited.add(sha);
      for (const edge of leaving.get(sha) ?? []) {
        depths.set(edge, depthOf(arrival.get(sha)) + 1);
        if (visited.has(edge.head)) continue;
        if (depthOf(edge) > depthOf(arrival.get(edge.head))) arrival.set(edge.head, edge);
        const left = (waiting.get(edge.head) as number) - 1;
        waiting.set(edge.head, left);
        if (left === 0) queue.push(edge.head);
      }
    }
  }

  const unused = new Set(edges);
  return edges
    .toReversed()
    .sort((a, b) => depthOf(b) - depthOf(a))
    .flatMap((last) => {
      const route: One[] = [];
      let edge: One | undefined = last;
      for (; edge && unused.delete(edge); edge = arrival.get(edge.base)) route.push(edge);
      return route.length > 0 ? [route.reverse()] : [];
    });
}
