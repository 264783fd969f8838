import { crossoversOf } from '../../findings/crossovers.js';
import { labelWithFile } from '../../model/namesakes.js';
import type { StoredResult } from '../../model/stored-result.js';
import { crossoverSentence, sizeWords } from '../crossover-words.js';
import type { Finding } from './page-data.js';

export function crossoverCards(result: StoredResult): Finding[] {
  return crossoversOf(result).map((one) => {
    const [{ about, to }, ...later] = one.crossings;
    const place = `${about === undefined ? 'By' : 'Near'} ${sizeWords(one, about ?? to)}`;
    return {
      subject: `${labelWithFile(one)} · ${one.variant} and ${one.against} change places`,
      figure: later.length > 0 ? `${one.crossings.length} times` : place,
      text: crossoverSentence(one),
    };
  });
}
