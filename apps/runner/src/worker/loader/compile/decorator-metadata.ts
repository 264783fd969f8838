// `emitDecoratorMetadata` needs TypeScript's own compiler, which esbuild does not replace.

import { createRequire } from 'node:module';
import { relative } from 'node:path';
import { compilerOptionsFor } from '../project.js';

interface TypeScript {
  transpileModule?(source: string, options: object): { outputText: string };
}

const DECORATOR = /^\s*(export\s+)?@[\w$]|[(,]\s*@[\w$]+\(/m;

/** The source with its decorators compiled, if the project asks for their metadata. */
export function withDecoratorMetadata(source: string, path: string): string {
  const options = compilerOptionsFor(path);
  if (!options.emitDecoratorMetadata || !DECORATOR.test(source)) return source;
  const compiled = projectsTypeScript(path)?.transpileModule?.(source, {
    fileName: path,
    compilerOptions: {
      experimentalDecorators: options.experimentalDecorators,
      emitDecoratorMetadata: true,
      useDefineForClassFields: options.useDefineForClassFields,
      strictNullChecks: options.strictNullChecks ?? options.strict,
      target: options.target ?? 'es2022',
      module: 'esnext',
      jsx: 'preserve',
      inlineSourceMap: true,
    },
  });
  // In `let A = class A`, esbuild would rename the class, and containers look classes up by name.
  if (compiled) return compiled.outputText.replace(/\b(let ([\w$]+) = class) \2(?= )/g, '$1');
  // Many projects set the option and never read the metadata, so this is no error.
  const warning = `${relative('.', path)}: emitDecoratorMetadata is not applied. It needs the typescript package, version 6 or earlier, in your project.`;
  return `${source}\n;process.emitWarning(${JSON.stringify(warning)});`;
}

function projectsTypeScript(path: string): TypeScript | undefined {
  try {
    return createRequire(path)('typescript');
  } catch {
    return undefined;
  }
}
