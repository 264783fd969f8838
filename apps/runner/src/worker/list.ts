import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import type { BuildFailure, Message } from 'esbuild';
import type { Listing } from '../model/suite.js';
import { encodingOf } from '../system/encoding.js';
import { userFrame } from './frames.js';
import { COMPILED } from './loader/file-kinds.js';
import { registerLoader } from './loader/register.js';
import { openSuiteFile } from './suite-formats/open.js';
import { describeSuites } from './suite-formats/twinbench/describe.js';
import { importSuites } from './suite-formats/twinbench/import.js';

export async function listSuites(file: string): Promise<Listing> {
  if (!isReadableText(file)) return { problem: 'it is not UTF-8 text. Save it as UTF-8.' };
  registerLoader();
  let exported: unknown[];
  try {
    const tools = openSuiteFile(file);
    if (tools.length > 0) {
      const { listBenchmarks } = await import('./suite-formats/other-tools/load.js');
      return { suites: await listBenchmarks(file, tools) };
    }
    exported = await importSuites(file);
  } catch (error) {
    const problem = await syntaxProblem(error, file);
    if (problem) return { problem };
    throw error;
  }
  return describeSuites(exported);
}

/** Node would read a legacy code page without complaint, and garble the names in it. */
function isReadableText(file: string): boolean {
  const bytes = readFileSync(file);
  return encodingOf(bytes) === 'utf-8' ? isUtf8(bytes) : COMPILED.test(file);
}

/** Tells code that cannot be parsed, which is bad input, from code that ran and threw. */
async function syntaxProblem(error: unknown, file: string): Promise<string | undefined> {
  if (!(error instanceof Error)) return undefined;
  if ('errors' in error && error.message.startsWith('Transform failed')) {
    return describe((error as BuildFailure).errors[0]);
  }
  if (error.name !== 'SyntaxError' || userFrame(error.stack)) return undefined;

  // Node does not say where a module's syntax error is.
  const { build } = await import('esbuild');
  const options = { bundle: true, write: false, format: 'esm', platform: 'node' } as const;
  const errors = await build({
    entryPoints: [file],
    packages: 'external',
    logLevel: 'silent',
    ...options,
  }).then(
    () => [],
    (failure: BuildFailure) => failure.errors,
  );
  const cause = errors.find(({ text }) => mayExplain(text, error.message));
  return cause ? describe(cause) : `syntax error: ${error.message}`;
}

/** A bare esbuild also refuses imports that the loader serves. */
function mayExplain(text: string, message: string): boolean {
  const [, name] = /^No matching export .* "(.*)"$/.exec(text) ?? [];
  return name ? message.includes(`'${name}'`) : !/^(Could not resolve|No loader)/.test(text);
}

function describe(first: Message | undefined): string {
  const at = first?.location;
  const place = at ? ` at ${relative('.', at.file)}:${at.line}:${at.column + 1}` : '';
  return `syntax error${place}: ${first?.text}`;
}
