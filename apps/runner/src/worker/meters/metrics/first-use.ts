import type { Suite, Work } from '@twinbench/kernel';
import type { VariantAddress } from '../../../model/protocol.js';
import { toWork } from '../../suite-formats/twinbench/work.js';

/** A variant's first use in a process, step by step. */
export interface Steps {
  importSuite(): Promise<void>;
  /** Up to the first call, so with the first `beforeEach`. */
  setUp(): Promise<void>;
  call(): Promise<void>;
}

const IDLE: Work = { run: () => {} };

/** Without an address, each step does nothing. */
export class FirstUse implements Steps {
  work: Work | undefined;
  /** The last result stays alive, as a caller's would. */
  result: unknown;
  readonly #address: VariantAddress | undefined;
  readonly #load: () => Promise<Suite | undefined>;
  #suite: Suite | undefined;

  constructor(address: VariantAddress | undefined, load: () => Promise<Suite | undefined>) {
    this.#address = address;
    this.#load = load;
  }

  async importSuite(): Promise<void> {
    this.#suite = await this.#load();
  }

  async setUp(): Promise<void> {
    if (!this.#address) return;
    const variant = this.#suite?.variants?.[this.#address.variant];
    if (!variant)
      throw new Error('The variant is gone: a file must export the same suites on every import.');
    const setup = typeof variant === 'function' ? variant : variant.setup;
    this.work = toWork(await setup({ ...this.#address.params }));
    await this.work.beforeEach?.();
  }

  async call(): Promise<void> {
    const { run } = this.work ?? IDLE;
    this.result = await run();
  }

  async callAgain(): Promise<void> {
    await this.work?.beforeEach?.();
    await this.call();
  }
}
