import { dirname, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { manifestOf } from '../../../system/manifest.js';

/** The folders of the packages that `workspaces` lists, each after those that it depends on. */
export function buildOrder(root: string): string[] {
  const packages = listPackages(root).map((folder) => ({ folder, ...manifestOf(folder) }));
  const entered = new Set<string>();
  const order: string[] = [];
  const visit = (one: (typeof packages)[number]): void => {
    if (entered.has(one.folder)) return;
    entered.add(one.folder);
    const needs = Object.keys({
      ...one.dependencies,
      ...one.devDependencies,
      ...one.peerDependencies,
      ...one.optionalDependencies,
    });
    for (const other of packages) if (needs.includes(`${other.name}`)) visit(other);
    order.push(one.folder);
  };
  for (const one of packages) visit(one);
  return order;
}

/** In the order of the list, which a project may rely on. */
function listPackages(root: string): string[] {
  const { workspaces } = manifestOf(root);
  const listed: unknown = Object(workspaces).packages ?? workspaces;
  const patterns = (Array.isArray(listed) ? listed : []).map(
    (pattern) => `${`${pattern}`.replace(/\/+$/, '')}/package.json`,
  );
  const excluded = patterns.filter((pattern) => pattern.startsWith('!'));
  return patterns
    .filter((pattern) => !excluded.includes(pattern))
    .flatMap((pattern) =>
      globSync([pattern, ...excluded], { cwd: root, ignore: ['**/node_modules/**'] }).sort(),
    )
    .map((file) => join(root, dirname(file)));
}
