import { domainToUnicode } from 'node:url';

const BASIC_TYPES: Record<string, string> = Object.fromEntries(
  'a:i8 b:bool c:char d:f64 e:str f:f32 h:u8 i:isize j:usize l:i32 m:u32 n:i128 o:u128 p:_ s:i16 t:u16 u:() v:... x:i64 y:u64 z:!'
    .split(' ')
    .map((pair) => pair.split(':')),
);
const BASE_62 = '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
// Back-references can go in a circle, or double the text at each step.
const MAX_STEPS = 20_000;

/** Rust's v0 scheme, without crates' hashes and lifetimes. */
export function demangleRustV0(symbol: string): string | undefined {
  try {
    return new Parser(symbol.slice('_R'.length)).symbol();
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** One method for each rule of the grammar in the rustc book's "v0 Symbol Format". */
class Parser {
  private at = 0;
  private steps = 0;

  constructor(private readonly text: string) {}

  symbol(): string {
    const name = this.path('::');
    // The crate that instantiated it.
    if (/[A-Z]/.test(this.text[this.at] ?? '')) this.path();
    this.match(/$|[.$]/y);
    return name;
  }

  private path(beforeArguments = ''): string {
    const tag = this.match(/[CMXYNIB]/y);
    if (tag === 'C') return this.identifier().name;
    if (tag === 'B') return this.backReference(() => this.path(beforeArguments));
    if (tag === 'I') {
      const path = this.path(beforeArguments);
      const list = this.list(() => this.argument()).filter(Boolean);
      return list.length > 0 ? `${path}${beforeArguments}<${list.join(', ')}>` : path;
    }
    if (tag === 'N') {
      const namespace = this.match(/[a-zA-Z]/y);
      const parent = this.path(beforeArguments);
      const { name, index } = this.identifier();
      if (namespace >= 'a') return name ? `${parent}::${name}` : parent;
      const kind = { C: 'closure', S: 'shim' }[namespace] ?? namespace;
      return `${parent}::{${kind}${name && `:${name}`}#${index}}`;
    }
    if (tag !== 'Y') {
      // Where the `impl` block is.
      this.tagged('s');
      this.path();
    }
    return tag === 'M' ? `<${this.type()}>` : `<${this.type()} as ${this.path()}>`;
  }

  private argument(): string {
    if (this.tagged('L')) return '';
    return this.eat('K') ? this.constant() : this.type();
  }

  private type(): string {
    const tag = this.match(/./y);
    switch (tag) {
      case 'A':
        return `[${this.type()}; ${this.constant()}]`;
      case 'S':
        return `[${this.type()}]`;
      case 'T': {
        const types = this.list(() => this.type());
        return `(${types.join(', ')}${types.length === 1 ? ',' : ''})`;
      }
      case 'R':
      case 'Q':
        this.tagged('L');
        return `&${tag === 'Q' ? 'mut ' : ''}${this.type()}`;
      case 'P':
      case 'O':
        return `*${tag === 'O' ? 'mut' : 'const'} ${this.type()}`;
      case 'F':
        return this.signature();
      case 'D': {
        this.tagged('G');
        const traits = this.list(() => this.dynamicTrait());
        this.tagged('L');
        return `dyn ${traits.join(' + ')}`;
      }
      case 'B':
        return this.backReference(() => this.type());
      default: {
        const basic = BASIC_TYPES[tag];
        if (basic) return basic;
        this.at--;
        return this.path();
      }
    }
  }

  private signature(): string {
    this.tagged('G');
    let prefix = this.eat('U') ? 'unsafe ' : '';
    if (this.eat('K'))
      prefix += `extern "${this.eat('C') ? 'C' : this.name().replaceAll('_', '-')}" `;
    const parameters = this.list(() => this.type()).join(', ');
    return `${prefix}fn(${parameters})${this.eat('u') ? '' : ` -> ${this.type()}`}`;
  }

  private dynamicTrait(): string {
    let trait = this.path();
    while (this.eat('p')) {
      const open = trait.endsWith('>') ? `${trait.slice(0, -1)}, ` : `${trait}<`;
      trait = `${open}${this.name()} = ${this.type()}>`;
    }
    return trait;
  }

  private constant(): string {
    if (this.eat('p')) return '_';
    if (this.eat('B')) return this.backReference(() => this.constant());
    const type = this.match(/[abchijlmnostxy]/y);
    const sign = this.eat('n') ? '-' : '';
    const value = BigInt(`0x0${this.match(/[0-9a-f]*_/y).slice(0, -1)}`);
    if (type === 'c') return `'${String.fromCodePoint(Number(value))}'`;
    return type === 'b' ? String(value === 1n) : `${sign}${value}`;
  }

  private identifier(): { index: number; name: string } {
    return { index: this.tagged('s'), name: this.name() };
  }

  private name(): string {
    const isPunycode = this.eat('u');
    const length = Number(this.match(/0|[1-9]\d*/y));
    this.eat('_');
    const name = this.text.slice(this.at, this.at + length);
    if (name.length < length) throw new RangeError('The symbol ends inside a name.');
    this.at += length;
    return (isPunycode && domainToUnicode(`xn--${name.replace(/_(?!.*_)/, '-')}`)) || name;
  }

  private backReference(parse: () => string): string {
    const target = this.base62();
    const after = this.at;
    this.at = target;
    const text = parse();
    this.at = after;
    return text;
  }

  private list(parse: () => string): string[] {
    const items: string[] = [];
    while (!this.eat('E')) items.push(parse());
    return items;
  }

  /** An optional number, which is 0 only if it is absent. */
  private tagged(tag: string): number {
    return this.eat(tag) ? this.base62() + 1 : 0;
  }

  private base62(): number {
    const digits = [...this.match(/[0-9a-zA-Z]*_/y).slice(0, -1)];
    if (digits.length === 0) return 0;
    return digits.reduce((value, digit) => value * 62 + BASE_62.indexOf(digit), 0) + 1;
  }

  private eat(letter: string): boolean {
    const found = this.text[this.at] === letter;
    if (found) this.at++;
    return found;
  }

  private match(sticky: RegExp): string {
    sticky.lastIndex = this.at;
    const text = sticky.exec(this.text)?.[0];
    if (text === undefined || ++this.steps > MAX_STEPS) throw new RangeError('Not a v0 symbol.');
    this.at += text.length;
    return text;
  }
}
