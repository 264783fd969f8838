import type { Cells, MetricCell, Name, ReadRecord } from '../../model/history.js';
import { machineLabel } from '../../model/machine.js';
import type { Run, Trends } from '../../model/trends.js';
import { Rows } from './rows.js';

/** Each row begins with the index of its record in `runs`. */
export type Columns = Map<Name, Rows>;

/** Each point has the index of its record in `runs`. */
export type MetricPoints = { index: number; cell: MetricCell }[];

export interface Gathered {
  /** In the file's order. `order` sorts them by date. */
  runs: { run: Run; order: string }[];
  machines: Map<
    string,
    { machine: Trends['machines'][number]; times: Columns; metrics: MetricPoints }
  >;
  checks: Columns;
  /** How many checks were not of one commit against another. */
  unchained: number;
}

/** Keeps only each record's numbers, so `records` can stream. */
export function gather(records: Iterable<ReadRecord>, filter: string): Gathered {
  const all: Gathered = { runs: [], machines: new Map(), checks: new Map(), unchained: 0 };
  const wanted = new Map<Name, boolean>();

  function spread({ names, numbers }: Cells, columns: Columns, index: number): void {
    const width = numbers.length / names.length;
    for (let cell = 0; cell < names.length; cell++) {
      const name = names[cell] as Name;
      let rows = columns.get(name);
      if (!rows) {
        if (!wanted.has(name)) wanted.set(name, `${name.case} ${name.variant}`.includes(filter));
        if (!wanted.get(name)) continue;
        rows = new Rows(1 + width);
        columns.set(name, rows);
      }
      rows.add(index, numbers, cell * width);
    }
  }

  for (const record of records) {
    const { id, startedAt, addedAt, commit, base, node, machine, paired } = record;
    const index = all.runs.length;
    const order = `${startedAt || addedAt} ${addedAt} ${id}`;
    all.runs.push({ run: { startedAt, commit, base, node }, order });
    const label = machineLabel(machine);
    const home = all.machines.get(label) ?? {
      machine: { ...machine, label },
      times: new Map(),
      metrics: [] as MetricPoints,
    };
    all.machines.set(label, home);
    spread(record.nsPerCall, home.times, index);
    for (const cell of record.metrics ?? [])
      if (`${cell[0]} ${cell[1]} ${cell[2]}`.includes(filter)) home.metrics.push({ index, cell });
    if (!paired) continue;
    if (!commit || commit.dirty || commit.sha === base || base === undefined) all.unchained++;
    else spread(paired, all.checks, index);
  }
  return all;
}
