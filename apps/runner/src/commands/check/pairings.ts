import { existsSync, mkdirSync, realpathSync } from 'node:fs';
import type { SuiteFile } from '../../model/plan.js';
import type { StartWorker } from '../../model/runtime.js';
import type { ListedFile } from '../../pipeline/plan/list.js';
import { withoutRepository } from '../../system/git.js';
import type { Audit } from './audit.js';
import { baseEnvironment } from './base/environment.js';
import { standInForMissing } from './base/stand-ins.js';
import { type Comparison, counterpartOf, listOnBase, RENUMBERED } from './comparisons.js';
import { onBase, type Roots } from './paths.js';
import { type Pairing, pair } from './sides.js';
import { ownPath } from './suite-files.js';

export interface Preparation {
  roots: Roots;
  audit: Audit;
  startWorker: StartWorker;
  /** Replaces the base's suite files with the working tree's. */
  copySuites(): void;
}

/** Finds each comparison's variant on the base, which must already be built. */
export async function pairAll(
  comparisons: Comparison[],
  { roots, audit, startWorker, copySuites }: Preparation,
): Promise<Pairing[]> {
  const cwd = realpathSync.native('.');
  const tree = { cwd, env: withoutRepository(process.env) };
  const base = { cwd: onBase(cwd, roots), env: baseEnvironment(roots) };
  mkdirSync(base.cwd, { recursive: true });
  const list = (file: SuiteFile): Promise<ListedFile> =>
    listOnBase(file, (launch) => startWorker({ ...launch, place: base }));

  const files = new Map<string, SuiteFile>();
  for (const { planned } of comparisons) {
    const path = ownPath(planned.file, roots.tree);
    files.set(path, { ...planned.file, path: onBase(path, roots) });
  }
  // The base's own suite files tell a new benchmark from an old one that no longer runs there.
  const originals = new Map<string, ListedFile>();
  for (const [path, file] of files)
    if (existsSync(file.path)) originals.set(path, await list(file));
  copySuites();
  const copies = new Map<string, ListedFile>();
  for (const [path, file] of files) copies.set(path, await listCopy(file, { roots, audit }, list));

  return comparisons.map(({ planned, variant }) => {
    const path = ownPath(planned.file, roots.tree);
    const comparison = { planned: { ...planned, file: { ...planned.file, path } }, variant };
    const [original, copy] = [originals.get(path), copies.get(path) as ListedFile];
    const pairing = pair(comparison, counterpartOf(comparison, copy), { base, tree, audit });
    return { ...pairing, lostWith: original && lostWith(comparison, original, copy) };
  });
}

function lostWith(
  comparison: Comparison,
  original: ListedFile,
  copy: ListedFile,
): Pairing['lostWith'] {
  // The base's own file may have any variant. It must not fail the check of the commit that mends it.
  if ('failure' in original) return 'variant';
  const counterpart = counterpartOf(comparison, original);
  if ('missing' in counterpart && counterpart.missing !== RENUMBERED) return undefined;
  return 'failure' in copy ? 'file' : 'variant';
}

/** Lists a suite file that was lent to the base, with stand-ins for what is missing there. */
export async function listCopy(
  file: SuiteFile,
  { roots, audit }: Pick<Preparation, 'roots' | 'audit'>,
  list: (file: SuiteFile) => Promise<ListedFile>,
): Promise<ListedFile> {
  const listed = await list(file);
  // A missing import is an error. Looking for one in a file that hangs would hang many times over.
  if (!('failure' in listed) || listed.failure.status !== 'error') return listed;
  const rewritten = await standInForMissing(
    file.path,
    roots,
    async (path) => 'suites' in (await list({ ...file, path })),
  );
  for (const path of rewritten) audit.noteRewritten(path);
  return list(file);
}
