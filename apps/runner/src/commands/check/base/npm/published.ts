// The base is a copy of the working tree in which links to the published package take the place of
// the working tree's. Every loader, thread and child process follows links, and a link adds nothing
// to the cost of a call.

import { existsSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, parse, relative, sep } from 'node:path';
import { UsageError } from '../../../../model/usage-error.js';
import { manifestOf } from '../../../../system/manifest.js';
import { isInside, isInstalled, onBase, type Roots, upTo } from '../../paths.js';
import { type Repository, sourceFiles } from '../../repository.js';
import { BENCH_FOLDER, SUITE_NAME } from '../../suite-files.js';
import { link, linkOuterPackages, mirror, type Treatment, vacate } from '../mirror.js';
import { makeScratch } from '../scratch.js';
import type { BaseSource } from '../source.js';
import { walk } from '../walk.js';
import { matchEntries } from './entries.js';
import { install, parseSpec } from './install.js';

const CODE = /\.([cm]?[jt]sx?|wasm|node)$/;
const SUPPORT_FOLDER = /^_*(tests?|fixtures?|examples?)_*$/i;
// Larger files that are no code, such as data and a compiler's leavings, are linked and not copied.
const MAX_COPIED_BYTES = 2 ** 16;

export function publishedBase(ref: string, repository: Repository): BaseSource {
  const spec = parseSpec(ref);
  const { name } = spec;
  const tree = repository.cwd;
  let wasLoaded = false;
  return {
    async open(request) {
      const here = realpathSync.native('.');
      const starts = [...new Set([here, ...request.suites.map(dirname)])];
      const own = findOwn(name, starts, repository);
      const copies = starts.flatMap((folder) => findInstalled(name, folder) ?? []);
      if (!own && copies.length === 0) {
        throw new UsageError(
          `${name} is neither a package of this project nor installed in it, so there is nothing to compare with ${ref}. Check the name, or install it.`,
        );
      }

      const scratch = makeScratch(tree, request.supervisor);
      const roots = { tree, base: scratch.base };
      const { modules, version, digest } = await install(spec, { tree, here }, scratch, request);
      const published = join(modules, name);
      for (const peer of Object.keys(manifestOf(published).peerDependencies ?? {})) {
        const found = findInstalled(peer, own ?? (copies[0] as string));
        if (!found || existsSync(join(modules, peer))) continue;
        // A package of this workspace is copied, and the base must load the copy.
        const isCopied = isInside(found, tree) && !isInstalled(found, tree);
        link(isCopied ? onBase(found, roots) : found, vacate(join(modules, peer), modules), found);
      }

      request.onProgress('Copying the working tree');
      const places: string[] = [];
      const isLent = (path: string): boolean =>
        SUITE_NAME.test(path) || request.suites.includes(path) || request.shared.includes(path);
      mirror(tree, roots.base, (path, isFolder) => {
        if (isInstalled(path, tree)) {
          if (path.endsWith(join(sep, 'node_modules', name))) places.push(path);
          return /^(node_modules|@.*)$/.test(basename(path)) ? 'copy' : 'link';
        }
        // What is left of the package's own code would run on both sides.
        if (!isFolder && (isLent(path) || (own && isCodeOf(own, path)))) return 'omit';
        return isFolder ? 'copy' : treatmentOf(path);
      });
      linkOuterPackages(tree, roots.base);
      for (const place of [join(tree, 'node_modules', name), ...places])
        link(published, vacate(onBase(place, roots), roots.base));
      if (own) replaceOwn(own, name, modules, roots);

      let hasWarned = false;
      const onLoaded = (files: string[]): void => {
        wasLoaded ||= files.some((file) => isInside(file, published));
        if (hasWarned || !files.some((file) => copies.some((copy) => isInside(file, copy)))) return;
        hasWarned = true;
        request.onStep(
          `Warning: another installed package imports ${name}, and gets the working tree's version on both sides.`,
        );
      };
      const identity = { ref: `npm:${name}@${version}`, sha: digest, kind: 'npm' } as const;
      return { identity, roots, changed: own ? sourcesOf(own, repository) : [], onLoaded };
    },
    refuseIfUnused(): void {
      if (wasLoaded) return;
      throw new UsageError(
        `No suite loaded the published ${name}, so both sides ran the same code, and the check does not pass. Import it by its name or by the path of its entry.`,
      );
    },
  };
}

/** The folder of the project's own package of that name: one that holds the suites, if any does. */
function findOwn(name: string, starts: string[], repository: Repository): string | undefined {
  const packages = sourceFiles(repository)
    .filter((file) => basename(file) === 'package.json' && !isInstalled(file, repository.cwd))
    .map(dirname);
  const named = [...starts.flatMap((folder) => upTo(folder, repository.cwd)), ...packages].filter(
    (folder) => manifestOf(folder).name === name,
  );
  // A workspace's root may have the name of the package that it publishes.
  return named.find((folder) => !Object(manifestOf(folder)).private) ?? named[0];
}

function findInstalled(name: string, from: string): string | undefined {
  const found = upTo(from, parse(from).root)
    .map((folder) => join(folder, 'node_modules', name))
    .find((folder) => existsSync(join(folder, 'package.json')));
  return found && realpathSync.native(found);
}

function sourcesOf(own: string, repository: Repository): string[] {
  return sourceFiles(repository).filter((file) => isCodeOf(own, file));
}

/** Not that of its benchmarks, its tests, its tools' settings or another package inside it. */
function isCodeOf(own: string, file: string): boolean {
  if (!isInside(file, own) || !CODE.test(file) || /\.config\.\w+$/.test(file)) return false;
  return !upTo(dirname(file), own)
    .slice(0, -1)
    .some(
      (folder) =>
        BENCH_FOLDER.test(basename(folder)) ||
        SUPPORT_FOLDER.test(basename(folder)) ||
        isPackageBesides(folder, own),
    );
}

/** A build's folder may have a package.json too, as wasm-pack's does, but only under the package itself. */
function isPackageBesides(folder: string, own: string): boolean {
  const isOutput = /^(dist|lib|build|out|pkg)$/.test(relative(own, folder).split(sep)[0] as string);
  return !isOutput && manifestOf(folder).name !== undefined;
}

function treatmentOf(file: string): Treatment {
  const isLarge = existsSync(file) && statSync(file).size > MAX_COPIED_BYTES;
  return isLarge && !CODE.test(file) && !file.endsWith('.json') ? 'link' : 'copy';
}

/** Makes the paths of the project's own package, and its name, lead to the published one. */
function replaceOwn(own: string, name: string, modules: string, roots: Roots): void {
  const published = join(modules, name);
  const links = new Map<string, string>();
  walk(published, (path, entry) => {
    const file = join(own, path);
    if (entry.isFile() && isCodeOf(own, file) && !SUITE_NAME.test(file))
      links.set(file, join(published, path));
    return entry.name !== 'node_modules';
  });
  const entries = matchEntries(own, name, dirname(modules));
  for (const [file, target] of [...links, ...entries])
    link(target, vacate(onBase(file, roots), roots.base));
  // Without a name, the package's own files find it in node_modules as any other code does.
  const manifest = vacate(onBase(join(own, 'package.json'), roots), roots.base);
  writeFileSync(manifest, JSON.stringify({ ...manifestOf(own), name: undefined }));
}
