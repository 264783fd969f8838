import type { Warning } from '../../model/result.js';
import type { VariantState } from '../variant-state.js';

const EVIDENCE = {
  changed: 'it changed its input in place, and they find it changed',
  removed: 'it removed items from its input, and they find none left to remove',
  result: 'they return next to nothing, so its input seems to be used up',
};

export function stateful({ inspection }: VariantState): Warning | undefined {
  if (!inspection?.usedInput) return undefined;
  return {
    code: 'stateful',
    message: `The first call did other work than the later ones: ${EVIDENCE[inspection.usedInput]}. Give each call a fresh copy in \`beforeEach\`.`,
  };
}
