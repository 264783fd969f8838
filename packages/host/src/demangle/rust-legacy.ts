const ESCAPES: Record<string, string> = {
  SP: '@',
  BP: '*',
  RF: '&',
  LT: '<',
  GT: '>',
  LP: '(',
  RP: ')',
  C: ',',
};

/** Rust's older scheme: a C++ nested name that ends in a hash, with its punctuation escaped. */
export function demangleRustLegacy(symbol: string): string | undefined {
  let rest = /^_ZN(.+)17h[0-9a-f]{16}E(?:\..*)?$/.exec(symbol)?.[1];
  if (!rest) return undefined;
  const parts: string[] = [];
  while (rest) {
    const digits: string | undefined = /^\d+/.exec(rest)?.[0];
    if (!digits) return undefined;
    const end: number = digits.length + Number(digits);
    if (end > rest.length) return undefined;
    parts.push(decode(rest.slice(digits.length, end)));
    rest = rest.slice(end);
  }
  return parts.join('::');
}

function decode(part: string): string {
  return part
    .replace(/^_\$/, '$')
    .replaceAll('..', '::')
    .replace(/\$(?:u([0-9a-f]{1,5})|([A-Z]+))\$/g, (all, hex?: string, code = '') =>
      hex ? String.fromCodePoint(Number.parseInt(hex, 16)) : (ESCAPES[code] ?? all),
    );
}
