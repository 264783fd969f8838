/** Rows of numbers, kept off the heap: a history has millions, which the collector would copy. */
export class Rows {
  readonly #width: number;
  #cells = new Float64Array(0);
  #used = 0;

  constructor(width: number) {
    this.#width = width;
  }

  /** Adds a row of `first`, and then as many of `rest` as fit, starting at `from`. */
  add(first: number, rest: number[], from: number): void {
    const used = this.#used;
    if (used + this.#width > this.#cells.length) {
      // Few large steps: each new buffer brings a collection nearer.
      const larger = new Float64Array(Math.max(4 * used, 8 * this.#width));
      larger.set(this.#cells);
      this.#cells = larger;
    }
    const cells = this.#cells;
    cells[used] = first;
    for (let column = 1; column < this.#width; column++)
      cells[used + column] = rest[from + column - 1] as number;
    this.#used = used + this.#width;
  }

  at(row: number, column: number): number {
    return this.#cells[row * this.#width + column] as number;
  }

  /** The first column, with each cell replaced by its entry in `table`. */
  lookUp(table: Int32Array): Int32Array {
    const found = new Int32Array(this.#used / this.#width);
    for (let row = 0; row < found.length; row++) found[row] = table[this.at(row, 0)] as number;
    return found;
  }
}
