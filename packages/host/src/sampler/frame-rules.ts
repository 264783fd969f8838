import { Cursor } from './bytes.js';
import type { Fde } from './eh-frame.js';

/** Where the caller's value of a register is. A register with no rule is unchanged. */
export type Rule =
  | { kind: 'lost' }
  | { kind: 'saved' | 'value'; offset: number }
  | { kind: 'register'; register: number }
  | { kind: 'saved-expression' | 'value-expression'; expression: Buffer };

/** Offsets count from the canonical frame address (CFA), the caller's stack pointer. */
export interface FrameRules {
  cfaRegister: number;
  cfaOffset: number;
  cfaExpression: Buffer | undefined;
  registers: Map<number, Rule>;
  returnRegister: number;
}

/**
 * Runs a function's call frame instructions (DWARF 5, section 6.4.2) as far as `pc`.
 * Throws a RangeError if they are corrupt.
 */
export function rulesAt(fde: Fde, pc: number): FrameRules {
  const blank: FrameRules = {
    cfaRegister: -1,
    cfaOffset: 0,
    cfaExpression: undefined,
    registers: new Map(),
    returnRegister: fde.cie.returnRegister,
  };
  const initial = run(new Cursor(fde.cie.instructions), blank, fde, pc);
  return run(new Cursor(fde.instructions), initial, fde, pc);
}

function copy(rules: FrameRules): FrameRules {
  return { ...rules, registers: new Map(rules.registers) };
}

function run(code: Cursor, initial: FrameRules, fde: Fde, pc: number): FrameRules {
  const { codeAlignment, dataAlignment } = fde.cie;
  const remembered: FrameRules[] = [];
  let rules = copy(initial);
  for (let location = fde.start; !code.done && location <= pc; ) {
    const op = code.unsigned(1);
    if (op >> 6 === 1) location += (op & 63) * codeAlignment;
    else if (op >= 0x02 && op <= 0x04) location += code.unsigned(2 ** (op - 2)) * codeAlignment;
    else if (op === 0x0a) remembered.push(copy(rules));
    else if (op === 0x0b) rules = remembered.pop() ?? rules;
    else if (op >> 6 === 3 || op === 0x06) {
      const register = op === 0x06 ? code.uleb() : op & 63;
      const rule = initial.registers.get(register);
      if (rule) rules.registers.set(register, rule);
      else rules.registers.delete(register);
    } else apply(op, code, rules, dataAlignment);
  }
  return rules;
}

function apply(op: number, code: Cursor, rules: FrameRules, alignment: number): void {
  const { registers } = rules;
  switch (op >> 6 === 2 ? 0x80 : op) {
    case 0x80: // offset
      registers.set(op & 63, { kind: 'saved', offset: code.uleb() * alignment });
      break;
    case 0x05: // offset_extended
      registers.set(code.uleb(), { kind: 'saved', offset: code.uleb() * alignment });
      break;
    case 0x11: // offset_extended_sf
      registers.set(code.uleb(), { kind: 'saved', offset: code.sleb() * alignment });
      break;
    case 0x14: // val_offset
      registers.set(code.uleb(), { kind: 'value', offset: code.uleb() * alignment });
      break;
    case 0x15: // val_offset_sf
      registers.set(code.uleb(), { kind: 'value', offset: code.sleb() * alignment });
      break;
    case 0x07: // undefined
      registers.set(code.uleb(), { kind: 'lost' });
      break;
    case 0x08: // same_value
      registers.delete(code.uleb());
      break;
    case 0x09: // register
      registers.set(code.uleb(), { kind: 'register', register: code.uleb() });
      break;
    case 0x10: // expression
      registers.set(code.uleb(), { kind: 'saved-expression', expression: code.block() });
      break;
    case 0x16: // val_expression
      registers.set(code.uleb(), { kind: 'value-expression', expression: code.block() });
      break;
    case 0x0c: // def_cfa
    case 0x0d: // def_cfa_register
    case 0x12: // def_cfa_sf
      rules.cfaRegister = code.uleb();
      rules.cfaExpression = undefined;
      if (op !== 0x0d) rules.cfaOffset = op === 0x0c ? code.uleb() : code.sleb() * alignment;
      break;
    case 0x0e: // def_cfa_offset
      rules.cfaOffset = code.uleb();
      break;
    case 0x13: // def_cfa_offset_sf
      rules.cfaOffset = code.sleb() * alignment;
      break;
    case 0x0f: // def_cfa_expression
      rules.cfaExpression = code.block();
      break;
    case 0x2e: // GNU_args_size
      code.uleb();
      break;
    case 0x00: // nop
    case 0x2d: // AARCH64_negate_ra_state: signatures are always cut off
      break;
    default:
      throw new RangeError(`Unknown call frame instruction ${op}.`);
  }
}
