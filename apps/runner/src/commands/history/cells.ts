// Reads a record's tables straight into numbers. A long history has millions of cells, and making
// objects of them with JSON.parse took longer than everything else that `show` does.
import type { Cells, Name } from '../../model/history.js';

/** The text that came after a cell last time, and so most likely comes after it again. */
interface Place {
  name?: Name;
  next?: { label: string; place: Place };
}

const STRING = String.raw`"[^"\\]*(?:\\.[^"\\]*)*"`;
const EMPTY_CASE = `${STRING}:\\{\\}`;
const NEW_CASE = `(?:${EMPTY_CASE},)*(${STRING}):\\{`;
const FIRST_LABEL = new RegExp(`\\{${NEW_CASE}(${STRING}):`, 'y');
const LATER_LABEL = new RegExp(`(?:\\},${NEW_CASE}|,)(${STRING}):`, 'y');
const NO_CELL = new RegExp(`\\{(?:${EMPTY_CASE}(?:,${EMPTY_CASE})*)?\\}`, 'y');
const CLOSING = new RegExp(`\\}(?:,${EMPTY_CASE})*\\}`, 'y');
const AMOUNT = /(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?/y;
const [DOT, ZERO, NINE, LETTER_E] = [46, 48, 57, 101];
// A double holds this many digits exactly, so one division by a power of ten rounds correctly.
const EXACT_DIGITS = 15;

/** Reads tables as `JSON.stringify` writes them, and throws at any other text. */
export class TableReader {
  readonly #isPaired: boolean;
  readonly #places = new Map<string, Place>();
  readonly #start: Place = {};
  #text = '';
  /** Where the last table ended. */
  at = 0;

  constructor(kind: 'times' | 'paired') {
    this.#isPaired = kind === 'paired';
  }

  read(text: string, from: number): Cells {
    this.#text = text;
    this.at = from;
    const names: Name[] = [];
    const numbers: number[] = [];
    for (let place = this.#after(this.#start); place; place = this.#after(place)) {
      names.push(place.name as Name);
      if (this.#isPaired) this.#paired(numbers);
      else numbers.push(this.#amount());
    }
    this.#expect(this.#match(names.length > 0 ? CLOSING : NO_CELL) !== null);
    return { names, numbers };
  }

  #after(last: Place): Place | undefined {
    if (last.next && this.#skip(last.next.label)) return last.next.place;
    const [label, newCase, variant] = this.#match(last.name ? LATER_LABEL : FIRST_LABEL) ?? [];
    if (!label || !variant) return undefined;
    const name = {
      case: newCase ? JSON.parse(newCase) : last.name?.case,
      variant: JSON.parse(variant),
    };
    const key = JSON.stringify(name);
    const place = this.#places.get(key) ?? { name };
    this.#places.set(key, place);
    // A copy, since a slice would keep the whole line in memory.
    last.next = { label: structuredClone(label), place };
    return place;
  }

  #paired(numbers: number[]): void {
    this.#pass('[');
    const ratio = this.#amount();
    this.#expect(ratio > 0);
    this.#pass(',');
    const error = this.#text[this.at] === 'n' && this.#skip('null') ? Infinity : this.#amount();
    this.#pass(',');
    numbers.push(ratio, error, this.#amount());
    this.#pass(']');
  }

  #amount(): number {
    const text = this.#text;
    const from = this.at;
    let at = from;
    let digits = 0;
    let scale = 1;
    let code = text.charCodeAt(at);
    for (; code >= ZERO && code <= NINE; code = text.charCodeAt(++at))
      digits = 10 * digits + code - ZERO;
    const isWhole = at === from + 1 || (at > from && text.charCodeAt(from) !== ZERO);
    const hasDot = code === DOT;
    if (hasDot) {
      for (code = text.charCodeAt(++at); code >= ZERO && code <= NINE; scale *= 10) {
        digits = 10 * digits + code - ZERO;
        code = text.charCodeAt(++at);
      }
    }
    if (isWhole && hasDot === scale > 1 && code !== LETTER_E && at - from <= EXACT_DIGITS) {
      this.at = at;
      return digits / scale;
    }
    const amount = Number(this.#match(AMOUNT)?.[0]);
    this.#expect(amount < Infinity);
    return amount;
  }

  #pass(mark: string): void {
    this.#expect(this.#text.charCodeAt(this.at++) === mark.charCodeAt(0));
  }

  #skip(expected: string): boolean {
    const end = this.at + expected.length;
    if (this.#text.substring(this.at, end) !== expected) return false;
    this.at = end;
    return true;
  }

  #match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.#text);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  #expect(holds: boolean): void {
    if (!holds) throw new SyntaxError(`No table has this text at position ${this.at}.`);
  }
}
