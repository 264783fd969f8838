// Reads what V8 prints under --trace-wasm-compilation-times, which a worker turns on while it is timed.

const FUNCTION = /Compiled function (0x)?[\da-fA-F]+#\d/;
const LINES = /Compiled (function (0x)?[\da-fA-F]+#\d|\w+ wrapper ).*\n/g;
// V8 writes a line in pieces, so its start may lie in earlier chunks.
const OVERLAP = 48;

export class CompilerTrace {
  sawFunction = false;
  #recent = '';

  reset(): void {
    this.sawFunction = false;
    this.#recent = '';
  }

  read(chunk: Buffer): void {
    const text = this.#recent + chunk.toString('latin1');
    this.sawFunction ||= FUNCTION.test(text);
    this.#recent = text.slice(-OVERLAP);
  }
}

/** What the variant itself printed. */
export function withoutTrace(printed: string): string {
  return printed.replace(LINES, '');
}
