import { mkdirSync, realpathSync } from 'node:fs';
import type { SuiteFile } from '../../model/plan.js';
import type { StartWorker } from '../../model/runtime.js';
import type { Settings } from '../../model/settings.js';
import type { Place } from '../../model/suite.js';
import { UsageError } from '../../model/usage-error.js';
import type { ListedFile } from '../../pipeline/plan/list.js';
import { locateSuites } from '../../pipeline/plan/locate.js';
import { nodeRuntime } from '../../runtimes/node/runtime.js';
import type { Supervisor } from '../../system/processes/supervisor.js';
import { Audit } from '../check/audit.js';
import { openCommit, PREPARE_ADVICE, type Preparation } from '../check/base/commit.js';
import { baseEnvironment } from '../check/base/environment.js';
import type { ReadyBase } from '../check/base/source.js';
import { listOnBase } from '../check/comparisons.js';
import { listCopy } from '../check/pairings.js';
import { onBase } from '../check/paths.js';
import type { Repository } from '../check/repository.js';
import { findShared, lendSuites, ownPath } from '../check/suite-files.js';
import type { Voice } from './search.js';

interface Project {
  repository: Repository;
  preparation: Preparation;
  share: string[];
}

/** A commit that is built, and has been given the working tree's suites. */
export interface Checkout {
  place: Place;
  audit: Audit;
  /** What a suite file, named by its label, has on this commit. */
  list(label: string): Promise<ListedFile>;
}

/** Builds each commit once, when it is first asked for. */
export class Checkouts {
  readonly files: SuiteFile[];
  readonly startWorker: StartWorker;
  readonly #build: (sha: string) => Promise<ReadyBase>;
  readonly #lend: (base: ReadyBase) => Audit;
  readonly #opened = new Map<string, Promise<Checkout>>();
  readonly #bases: ReadyBase[] = [];

  static async of(
    { repository, preparation, share }: Project,
    settings: Settings,
    supervisor: Supervisor,
    { onNotice, onStatus }: Voice,
  ): Promise<Checkouts> {
    const located = await locateSuites(settings.suites);
    const files = located.map((file) => ({ ...file, path: ownPath(file, repository.cwd) }));
    const suites = files.map(({ path }) => path);
    const shared = await findShared(share, repository.cwd);
    const request = { suites, shared, supervisor, onStep: onNotice, onProgress: onStatus };
    return new Checkouts(
      files,
      nodeRuntime(settings, supervisor).startWorker,
      (sha) =>
        openCommit({ ref: sha, sha }, repository, preparation, {
          ...request,
          name: sha.slice(0, 7),
          wayOut: `${PREPARE_ADVICE} If that commit is broken, name one near it.`,
        }),
      (base) => {
        lendSuites(suites, shared, repository, base.roots);
        return new Audit(repository, base);
      },
    );
  }

  private constructor(
    files: SuiteFile[],
    startWorker: StartWorker,
    build: (sha: string) => Promise<ReadyBase>,
    lend: (base: ReadyBase) => Audit,
  ) {
    this.files = files;
    this.startWorker = startWorker;
    this.#build = build;
    this.#lend = lend;
  }

  /** Rejects with a `UsageError` if the commit cannot be checked out or built. */
  open(sha: string): Promise<Checkout> {
    const opened = this.#opened.get(sha) ?? this.#open(sha);
    this.#opened.set(sha, opened);
    return opened;
  }

  /** As `open`, but gives the reason in place of rejecting. */
  async tryToOpen(sha: string): Promise<Checkout | string> {
    try {
      return await this.open(sha);
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      return (error.message.split('\n')[0] as string).replace(/ It printed:$/, '');
    }
  }

  async release(): Promise<void> {
    for (const base of this.#bases) await base.release?.();
  }

  async #open(sha: string): Promise<Checkout> {
    const base = await this.#build(sha);
    this.#bases.push(base);
    const { roots } = base;
    const audit = this.#lend(base);
    const place = { cwd: onBase(realpathSync.native('.'), roots), env: baseEnvironment(roots) };
    mkdirSync(place.cwd, { recursive: true });
    const listOne = (file: SuiteFile): Promise<ListedFile> =>
      listOnBase(file, (launch) => this.startWorker({ ...launch, place }));
    const listings = new Map<string, Promise<ListedFile>>();
    const list = (label: string): Promise<ListedFile> => {
      const { path } = this.files.find((file) => file.label === label) as SuiteFile;
      const listing =
        listings.get(label) ??
        listCopy({ label, path: onBase(path, roots) }, { roots, audit }, listOne);
      listings.set(label, listing);
      return listing;
    };
    return { place, audit, list };
  }
}
