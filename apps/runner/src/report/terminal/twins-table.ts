import { twinsOf } from '../../findings/twins.js';
import type { StoredCase } from '../../model/stored-result.js';
import { formatFactor, formatTwinInterval } from '../figures.js';
import { columns, plain, type Terminal } from './layout.js';
import { paintAnswer } from './verdicts.js';

export function twinsTable(measured: StoredCase, terminal: Terminal): string[] {
  const rows = twinsOf(measured).map((twins) => [
    twins.factor ? `· ${plain(twins.label)}` : plain(twins.label),
    formatFactor(twins.ratio.estimate),
    formatTwinInterval(twins),
    paintAnswer(twins.verdict, twins.ratio, terminal),
  ]);
  if (rows.length === 0) return [];
  const head = ['WASM ÷ native', 'ratio', 'interval', 'WASM is'].map(terminal.paint.dim);
  return [columns([head, ...rows], ['left', 'right', 'left', 'left'], terminal)];
}
