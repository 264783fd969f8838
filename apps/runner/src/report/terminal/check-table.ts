import type { CheckFindings } from '../../findings/check.js';
import { ruledOut } from '../../findings/ruled-out.js';
import { type CheckStanding, EXPLANATIONS, wordFor } from '../../findings/standing.js';
import { reliableRatio, type Subject } from '../../findings/subjects.js';
import { groupBy } from '../../model/group-by.js';
import { labellerFor } from '../../model/namesakes.js';
import type { StoredVariant } from '../../model/stored-result.js';
import { formatChange, formatMargin, formatTime } from '../figures.js';
import { columns, paragraph, plain, type Terminal } from './layout.js';
import { type Note, notesOn, renderNote } from './notes.js';
import { paintAnswer } from './verdicts.js';

// A longer table would push its regressions off the screen.
const MANY_ROWS = 30;
const WIDEST_SHOWN = 10;
const MOST_NAMED = 3;

interface Row extends Subject {
  standing: CheckStanding;
  label: string;
}

/** One row for each variant, the most urgent first, and below them what a row has no room for. */
export function checkTable(
  groups: CheckFindings['groups'],
  terminal: Terminal,
  details: boolean,
): string[] {
  const labelOf = labellerFor(Object.values(groups).flatMap((group) => group.map(({ of }) => of)));
  const rows = Object.entries(groups).flatMap(([standing, subjects]) =>
    subjects.map(
      (subject): Row => ({
        ...subject,
        standing: standing as CheckStanding,
        label: labelOf(subject.of),
      }),
    ),
  );
  if (rows.length === 0) return [];
  const isMany = rows.length > MANY_ROWS;
  const hidden = new Set(isMany && !details ? quietRows(rows) : []);
  const shown = rows.filter((row) => !hidden.has(row));
  const head = ['variant', 'base', 'now', 'change', '', 'outcome'].map(terminal.paint.dim);
  const table = columns(
    [head, ...shown.map((row) => cells(row, terminal))],
    ['left', 'right', 'right', 'right', 'left', 'left'],
    terminal,
  );
  // A file that does not load fails all of its cases in the same words.
  const notes = groupBy(
    rows.flatMap((row) => notesOf(row, details)),
    ({ kind, text }) => [kind, text],
  ).map((group) => ({ ...group[0], name: namesOf(group, isMany && !details) }));
  const more = `Not shown: ${hidden.size} with no sign of a change. --details lists them.`;
  return [
    shown.length > 0 ? table : '',
    notes.map((note) => renderNote(note, terminal)).join('\n'),
    [...(hidden.size > 0 ? [more] : []), ...(isMany ? [ruledOut(groups)] : [])]
      .map((line) => paragraph(line, 0, terminal))
      .join('\n'),
  ];
}

/** The unchanged, and the inconclusive but for those that could hide the most. */
function quietRows(rows: Row[]): Row[] {
  const highOf = (row: Row): number => reliableRatio(row)?.high ?? 1;
  const open = rows
    .filter((row) => row.standing === 'inconclusive' && reliableRatio(row))
    .sort((a, b) => highOf(b) - highOf(a));
  return [...open.slice(WIDEST_SHOWN), ...rows.filter(({ standing }) => standing === 'same')];
}

function namesOf(notes: Note[], isBrief: boolean): string {
  const names = notes.map(({ name }) => name);
  if (!isBrief || names.length <= MOST_NAMED + 1) return names.join(', ');
  return `${names.slice(0, MOST_NAMED).join(', ')} and ${names.length - MOST_NAMED} more`;
}

function cells(row: Row, terminal: Terminal): string[] {
  const time = (side?: StoredVariant): string =>
    side?.status === 'ok' ? formatTime(side.nsPerCall) : '';
  const ratio = reliableRatio(row);
  return [
    plain(`${row.label} ${row.variant.name}`),
    time(row.against),
    time(row.variant),
    ratio ? formatChange(ratio.estimate) : '',
    // An inconclusive row's outcome is its bound, and one bound is enough.
    ratio && row.standing !== 'inconclusive' ? formatMargin(ratio) : '',
    outcome(row, terminal),
  ];
}

function outcome(row: Row, terminal: Terminal): string {
  const { standing } = row;
  const { paint } = terminal;
  if (standing === 'regression' || standing === 'failed') return paint.red(standing);
  if (standing === 'new' || standing === 'skipped') return paint.dim(standing);
  if (standing === 'unconfirmed' || standing === 'looks-slower' || standing === 'unchecked')
    return paint.yellow(wordFor(standing));
  return paintAnswer(standing, reliableRatio(row), terminal);
}

function notesOf({ label, variant, against, standing }: Row, details: boolean): Note[] {
  const note = (kind: string, text: string): Note => ({ name: variant.name, kind, text });
  const doubt = EXPLANATIONS[standing];
  return [
    ...(doubt ? [note('unsettled', doubt)] : []),
    ...(variant.status === 'skipped' ? [note('skipped', variant.message)] : []),
    ...notesOn(variant, details),
    ...(against?.status === 'skipped' && variant.status === 'ok'
      ? [note('not compared', against.message)]
      : []),
    ...(against ? notesOn(against, details) : []),
  ].map((one) => ({ ...one, name: `${label} ${one.name}` }));
}
