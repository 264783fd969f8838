import { mkdirSync, realpathSync, symlinkSync } from 'node:fs';
import { project } from '../../commands/project.js';

/** Links a real package, from this repository's own, into a user's folder. */
export function install(
  user,
  name,
  from = new URL(`../../../../../node_modules/${name}`, import.meta.url),
) {
  if (name.startsWith('node:')) return user;
  mkdirSync(user.path('node_modules'), { recursive: true });
  const real = realpathSync(from);
  symlinkSync(real, user.path(`node_modules/${name}`), 'junction');
  return user;
}

/** Runs a file briefly. `outline` has a line for each variant. */
export function runWith(name, files, file = Object.keys(files)[0]) {
  const user = install(project(files), name);
  const run = user.measure([file, '--budget', '0.02']);
  const outline = run.result.cases.flatMap(({ suite, params, variants }) =>
    variants.map((one) => [suite, ...Object.values(params), one.name, one.status].join(' | ')),
  );
  return { ...user, ...run, outline };
}
