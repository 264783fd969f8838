import type { StoredVariant } from '../../model/stored-result.js';
import { paragraph, plain, plainLines, type Terminal } from './layout.js';

/** A line below a table, about one of its rows or several. */
export interface Note {
  name: string;
  kind: string;
  text: string;
  colour?: 'red' | 'yellow';
}

/** A variant's failure, or else what it printed and its warnings. */
export function notesOn(variant: StoredVariant, details: boolean): Note[] {
  const { name, printed, warnings } = variant;
  if (variant.status === 'skipped') return [];
  if (variant.status !== 'ok')
    return [{ name, kind: variant.status, text: variant.message, colour: 'red' }];
  const text = details ? printed : '--details shows the end of it.';
  return [
    ...(printed && text ? [{ name, kind: 'printed', text }] : []),
    // That one is shown below the table of memory.
    ...warnings
      .filter(({ code }) => code !== 'growing')
      .map(({ code, message }): Note => ({ name, kind: code, text: message, colour: 'yellow' })),
  ];
}

export function renderNote({ name, kind, text, colour }: Note, terminal: Terminal): string {
  const painted = colour ? terminal.paint[colour](plain(kind)) : plain(kind);
  return `  ${paragraph(`${plain(name)}, ${painted}: ${plainLines(text)}`, 4, terminal).trimStart()}`;
}
