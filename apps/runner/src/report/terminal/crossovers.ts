import { crossoversOf } from '../../findings/crossovers.js';
import { groupBy } from '../../model/group-by.js';
import { labelWithFile } from '../../model/namesakes.js';
import type { StoredResult } from '../../model/stored-result.js';
import { CROSSOVERS_TITLE, crossoverSentence } from '../crossover-words.js';
import { paragraph, plain, type Terminal } from './layout.js';

export function crossoverLines(result: StoredResult, terminal: Terminal): string[] {
  const sweeps = groupBy(crossoversOf(result), labelWithFile);
  if (sweeps.length === 0) return [];
  return [
    terminal.paint.bold(CROSSOVERS_TITLE),
    ...sweeps.flatMap((sweep) => [
      paragraph(plain(labelWithFile(sweep[0])), 2, terminal),
      ...sweep.map((one) => paragraph(crossoverSentence(one, plain), 4, terminal)),
    ]),
  ];
}
