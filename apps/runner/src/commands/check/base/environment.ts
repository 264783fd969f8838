import { delimiter, isAbsolute } from 'node:path';
import { withoutRepository } from '../../../system/git.js';
import { isInside, onBase, type Roots } from '../paths.js';

// Shells, package managers and CI services tell a program where its project is with these.
const NAMES_A_PLACE =
  /^(PWD|INIT_CWD|PROJECT_CWD|PNPM_SCRIPT_SRC_DIR|npm_package_json|npm_config_(local_prefix|workspace_dir)|GITHUB_WORKSPACE|CI_PROJECT_DIR|CARGO_TARGET_DIR|NODE_PATH)$/i;

/** This process's environment, with what points into the working tree pointed at the base. */
export function baseEnvironment(roots: Roots): NodeJS.ProcessEnv {
  const move = (path: string): string =>
    isAbsolute(path) && isInside(path, roots.tree) ? onBase(path, roots) : path;
  const redirect = (name: string, value: string): string => {
    const paths = value.split(delimiter);
    // pnpm's launchers set NODE_PATH, through which `require` would find the working tree's packages.
    if (NAMES_A_PLACE.test(name)) return paths.map(move).join(delimiter);
    // A tool that the base does not install, such as a toolchain kept in the project, is still found.
    if (/^PATH$/i.test(name))
      return [...new Set(paths.flatMap((path) => [move(path), path]))].join(delimiter);
    return value;
  };
  return Object.fromEntries(
    Object.entries(withoutRepository(process.env)).map(([name, value = '']) => [
      name,
      redirect(name, value),
    ]),
  );
}
