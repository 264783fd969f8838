import { labellerFor } from '../../model/namesakes.js';
import { renderCase } from '../terminal/case-table.js';
import { renderSummary } from '../terminal/summary.js';
import type { Format } from './format.js';

export const render: Format = (result, { terminal, details, commandLine }) => {
  const labelOf = labellerFor(result.cases);
  const cases = result.base
    ? []
    : result.cases.map((one) => renderCase(one, terminal, details, labelOf(one)));
  const summary = renderSummary(result, terminal, { details, commandLine });
  const parts = [...(result.cases.length > 0 ? cases : ['No cases.']), summary];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
};
