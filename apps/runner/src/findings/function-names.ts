// Compilers write long names, each in its own way: `ns::Table<unsigned int>::find`, `src/table/Table<u32>#find`.

import type { FunctionName } from '../model/schema/profile.js';
import { functionLabel } from '../model/stacks.js';

type Named = Omit<FunctionName, 'kind'> & Partial<Pick<FunctionName, 'kind'>>;

/** Without its type arguments and parameters. Rust's `<Type as Trait>::name` keeps its type. */
function withoutBrackets(name: string): string {
  let bare = name.replace(/^<([^<> ]+)/, '$1<');
  for (let earlier = ''; bare !== earlier; )
    [earlier, bare] = [bare, bare.replace(/(?<!operator)(<[^<>]*>|\([^()]*\)|\[[^[\]]*\])/g, '')];
  return bare.replace(/^::/, '').trim();
}

/** The function's own name, which its twin shares. */
export function bareName(name: string): string {
  return (
    withoutBrackets(name)
      .split(/::|[/#]/)
      .at(-1)
      ?.split(/[.@ ]/)[0] || name
  );
}

/** For a line of text: a compiled function with one scope, and a file outside the project by its end. */
export function briefLabel({ name, kind, file, line }: Named): string {
  const isCompiled = (kind === 'wasm' || kind === 'native') && /::|[/<]/.test(name);
  const scoped = isCompiled && /([^:/]*(::|\/))?[^:/]*$/.exec(withoutBrackets(name))?.[0];
  const inPackage = file?.split('node_modules/').slice(1).at(-1);
  const outside = file?.startsWith('../../') && `…/${file.split('/').slice(-2).join('/')}`;
  return functionLabel({ name: scoped || name, file: inPackage || outside || file, line });
}
