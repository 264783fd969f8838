import { renderCase } from '../terminal/case-table.js';
import { renderSummary } from '../terminal/summary.js';
import type { Format } from './format.js';

export const render: Format = (result, { terminal, details }) => {
  const cases = result.cases.map((one) => renderCase(one, terminal, details));
  const parts = [...(cases.length > 0 ? cases : ['No cases.']), renderSummary(result, terminal)];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
};
