const KEPT_BYTES = 16_384;

/** Counts what a worker prints, and keeps the end of it. */
export class Printed {
  bytes = 0;
  #tail = Buffer.alloc(0);

  add(chunk: Buffer): void {
    this.bytes += chunk.length;
    this.#tail = Buffer.concat([this.#tail, chunk.subarray(-KEPT_BYTES)]).subarray(-KEPT_BYTES);
  }

  get tail(): string {
    return this.#tail.toString();
  }
}
