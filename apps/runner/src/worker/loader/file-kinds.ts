import { sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { decode } from '../../system/encoding.js';
import { parse, textOf, walk } from './compile/syntax.js';
import { readFileSync } from './fs.js';
import { isInModulePackage } from './project.js';

export const TYPESCRIPT = /\.([cm]?ts|tsx)$/;
/** Files that always need compiling. */
export const COMPILED = /\.([cm]?ts|[jt]sx)$/;

const RUNNER_FOLDER = fileURLToPath(new URL('../..', import.meta.url));
const LOOKS_LIKE_MODULE = /(^|[;}]|\*\/)\s*(import|export)(\s*[{*'"]|\s+[\w$])/m;

export function readSource(path: string): string {
  return decode(readFileSync(path));
}

/** As opposed to an installed package's, or the runner's. */
export function isUsers(path: string): boolean {
  return !path.includes(`${sep}node_modules${sep}`) && !path.startsWith(RUNNER_FOLDER);
}

export function isCommonJs(path: string): boolean {
  if (/\.c[jt]s$/.test(path)) return true;
  if (COMPILED.test(path)) return assignsExports(readSource(path), path);
  if (!path.endsWith('.js') || isInModulePackage(path)) return false;
  const source = readSource(path);
  return !LOOKS_LIKE_MODULE.test(source) || parse(source, path)?.sourceType === 'script';
}

function assignsExports(source: string, path: string): boolean {
  if (!/\b(export|module\.exports|exports\.[\w$]+)\s*=(?!=)/.test(source)) return false;
  const program = parse(source, path);
  if (!program) return false;
  const exports = program.body.filter(
    (node) => node.type.includes('Export') && !('exportKind' in node && node.exportKind === 'type'),
  );
  if (exports.length > 0) return exports.some(({ type }) => type === 'TSExportAssignment');
  let assigns = false;
  walk(program, (node) => {
    if (node.type !== 'AssignmentExpression') return;
    assigns ||= /^(module\.exports\b|exports\.)/.test(textOf(node.left, source));
  });
  return assigns;
}
