import { crossoversOf } from '../../findings/crossovers.js';
import { caseLabel } from '../../model/plan.js';
import type { StoredResult } from '../../model/stored-result.js';
import { CROSSOVERS_TITLE, crossoverSentence } from '../crossover-words.js';
import { code, type Section } from './markdown-text.js';

export function crossoverSection(result: StoredResult): Section {
  return {
    title: CROSSOVERS_TITLE,
    items: crossoversOf(result).map((one) => {
      const where = code(caseLabel(one)) + (one.file ? ` in ${code(one.file)}` : '');
      return `- ${where}: ${crossoverSentence(one, code)}`;
    }),
  };
}
