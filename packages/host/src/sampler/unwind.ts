import { evaluate } from './expression.js';
import type { FrameRules, Rule } from './frame-rules.js';
import type { Snapshot } from './slots.js';

/** The stack pointer's DWARF number. */
export const STACK_POINTER: number = process.arch === 'arm64' ? 31 : 7;

// Bounds the work on deep recursion, and on tables that lead in a circle.
const MAX_FRAMES = 256;

/** Walks a copied stack outwards, until `locate` knows no more or the copy ends. */
export function unwind<Place extends { rules: FrameRules | undefined }>(
  snapshot: Snapshot,
  locate: (pc: number) => Place | undefined,
): Place[] {
  const { stackWord } = snapshot;
  const places: Place[] = [];
  let { pc, registers } = snapshot;
  while (pc > 0 && places.length < MAX_FRAMES) {
    const place = locate(pc);
    if (!place) break;
    places.push(place);
    const { rules } = place;
    if (!rules) break;
    const cfa = rules.cfaExpression
      ? evaluate(rules.cfaExpression, [], registers, stackWord)
      : (registers[rules.cfaRegister] ?? Number.NaN) + rules.cfaOffset;
    const callers = registers.slice();
    callers[STACK_POINTER] = cfa;
    for (const [register, rule] of rules.registers) {
      if (register < callers.length) callers[register] = recover(rule, cfa, registers, stackWord);
    }
    // One byte back is inside the call, which may be the last instruction of its function.
    const callerPc = (callers[rules.returnRegister] ?? Number.NaN) - 1;
    if (callerPc === pc && callers[STACK_POINTER] === registers[STACK_POINTER]) break;
    pc = callerPc;
    registers = callers;
  }
  return places;
}

function recover(
  rule: Rule,
  cfa: number,
  registers: number[],
  stackWord: Snapshot['stackWord'],
): number {
  switch (rule.kind) {
    case 'saved':
      return stackWord(cfa + rule.offset);
    case 'value':
      return cfa + rule.offset;
    case 'register':
      return registers[rule.register] ?? Number.NaN;
    case 'saved-expression':
      return stackWord(evaluate(rule.expression, [cfa], registers, stackWord));
    case 'value-expression':
      return evaluate(rule.expression, [cfa], registers, stackWord);
    case 'lost':
      return Number.NaN;
  }
}
