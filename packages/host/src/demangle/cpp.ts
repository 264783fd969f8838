// The parts whose brackets and spaces belong to a name, then the qualifiers after a parameter list.
const TOKEN =
  /\(anonymous namespace\)|\boperator(?:\(\)|\[\]|(?:<=>|<<=?|>>=?|->\*?|[<>]=?)(?: (?=<))?|(?:"")? [^(]+)|\[abi:\w+\]|\)(?: const| volatile| &&?)*|->|\w+|./gs;

/** Turns `int ns::f<int>(char const*) const` into `ns::f<int>`. */
export function withoutSignature(declaration: string): string {
  let name = '';
  let parentheses = 0;
  let brackets = 0;
  for (const [token] of declaration.matchAll(TOKEN)) {
    if (token === '(') parentheses++;
    const isParameter = parentheses > 0 && brackets === 0;
    if (token.startsWith(')')) parentheses--;
    // Within parentheses, "<" may be a comparison.
    else if (parentheses === 0 && (token === '<' || token === '{')) brackets++;
    else if (parentheses === 0 && (token === '>' || token === '}')) brackets--;
    if (isParameter || token.startsWith('[abi:')) continue;
    // All before a space was the return type.
    name = token === ' ' && brackets === 0 ? '' : name + token;
  }
  return name || declaration;
}
