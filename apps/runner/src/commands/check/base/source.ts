import type { Supervisor } from '../../../system/processes/supervisor.js';
import type { Roots } from '../paths.js';
import type { Base } from '../repository.js';
import type { Narration } from './prepare.js';

/** Where a base comes from: a commit, a folder or a published package. */
export interface BaseSource {
  open(request: BaseRequest): Promise<ReadyBase>;
  /** Throws if, after measuring, it is clear that both sides ran the same code. */
  refuseIfUnused?(): void;
}

export interface BaseRequest extends Pick<Narration, 'onStep' | 'onProgress'> {
  /** The real paths of the working tree's files that the base will be given. */
  suites: string[];
  shared: string[];
  supervisor: Supervisor;
}

/** A folder that is laid out like the working tree, is ready to run, and may be written to. */
export interface ReadyBase {
  identity: Base;
  roots: Roots;
  /** The working tree's sources that differed from the base's before it was built. */
  changed: string[];
  /** Is told which files a worker on the base loaded. */
  onLoaded?(files: string[]): void;
  /** Lets other runs use it. */
  release?(): Promise<void>;
}
