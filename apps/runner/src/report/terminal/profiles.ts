import { formatDuration } from '@twinbench/timer';
import { briefLabel } from '../../findings/function-names.js';
import { explainedOf, mainFunctions, type Profiled, profiledOf } from '../../findings/profiles.js';
import { type TwinGap, twinGaps } from '../../findings/twin-gap.js';
import { labellerFor } from '../../model/namesakes.js';
import type { StoredResult } from '../../model/stored-result.js';
import { formatShare, formatTime } from '../figures.js';
import {
  deoptimisationLines,
  gapCells,
  gapLine,
  growthLines,
  KIND_WORDS,
} from '../profile-words.js';
import { columns, paragraph, plain, plainLines, type Terminal } from './layout.js';

// A C++ name with its template arguments can fill a screen.
const MAX_NAME_LENGTH = 110;

/** For each case that was profiled, where its variants' time goes. */
export function profileBlocks(result: StoredResult, terminal: Terminal): string[] {
  const labelOf = labellerFor(result.cases);
  const said = new Set<string>();
  return result.cases.flatMap((of) => {
    const profiled = profiledOf({ cases: [of] });
    if (profiled.length === 0) return [];
    const title = terminal.paint.bold(plain(`Where the time goes in ${labelOf(of)}`));
    return [
      paragraph(title, 0, terminal),
      ...profiled.flatMap((one) => functionTable(one, said, terminal)),
      ...twinGaps(of).flatMap((gap) => gapTable(gap, terminal)),
    ].join('\n');
  });
}

/** For each of a check's slower variants, the functions that grew. */
export function growthBlocks(result: StoredResult, terminal: Terminal): string[] {
  const labelOf = labellerFor(result.cases);
  return explainedOf(result).map(({ of, variant }) =>
    [
      paragraph(
        terminal.paint.bold(plain(`What grew in ${labelOf(of)} ${variant.name}`)),
        0,
        terminal,
      ),
      ...growthLines(variant.profile, shortened).map((line) => paragraph(line, 2, terminal)),
    ].join('\n'),
  );
}

function shortened(text: string): string {
  const half = MAX_NAME_LENGTH / 2;
  return plain(
    text.length > MAX_NAME_LENGTH ? `${text.slice(0, half)}…${text.slice(-half)}` : text,
  );
}

function functionTable({ variant }: Profiled, said: Set<string>, terminal: Terminal): string[] {
  const { name, nsPerCall, profile } = variant;
  const rows = mainFunctions(variant).map((one) => [
    `· ${shortened(briefLabel(one))}`,
    terminal.paint.dim(KIND_WORDS[one.kind]),
    formatDuration(one.selfNsPerCall),
    formatShare(one.selfNsPerCall / nsPerCall),
  ]);
  const notes = (profile.notes ?? []).filter((note) => !said.has(note));
  for (const note of notes) said.add(note);
  return [
    columns(
      [[plain(name), '', formatTime(nsPerCall)], ...rows],
      ['left', 'left', 'right', 'right'],
      terminal,
    ),
    ...[...deoptimisationLines(profile, shortened), ...notes.map(plainLines)].map((line) =>
      paragraph(terminal.paint.yellow(line), 4, terminal),
    ),
  ];
}

function gapTable(gap: TwinGap, terminal: Terminal): string[] {
  const head = [
    plain(`${gap.wasm} against ${gap.native}`),
    ...['WASM', 'native', 'gap'].map(terminal.paint.dim),
  ];
  const rows = gap.rows.map((row) => [
    `${row.isFunction ? '· · ' : '· '}${shortened(row.name)}`,
    ...gapCells(row),
  ]);
  const line = gapLine(gap, shortened);
  return [
    columns([head, ...rows], ['left', 'right', 'right', 'right'], terminal),
    ...(line ? [paragraph(line, 2, terminal)] : []),
  ];
}
