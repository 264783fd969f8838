// Finds a script's imports in its text. Parsers of JavaScript refuse TypeScript, and a compiler
// would rewrite the code around them, which must stay the same on both sides of a check.

/** `imported` is an export's name, `default`, or `*` for the whole module. */
export interface Binding {
  imported: string;
  local: string;
}

interface Span {
  start: number;
  end: number;
  /** The module's name, without its quotes. */
  specifier: string;
}

export type Import =
  | (Span & { kind: 'statement'; bindings: Binding[]; from: string })
  | (Span & { kind: 'require' | 'await'; destructured?: string });

const COMMENT = String.raw`//.*|/\*[^]*?\*/`;
const STRING = String.raw`'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"`;
const TEMPLATE = '`(?:\\\\[^]|[^`\\\\])*`';
const CLAUSE = String.raw`(?:[\p{ID_Continue}$\s,*]|\{(?:${COMMENT}|[^}/])*\})+?`;
const ATTRIBUTES = String.raw`\s*(?:with|assert)\s*\{[^}]*\}`;
const STATEMENT = String.raw`import\b\s*(?:(?<clause>${CLAUSE})\bfrom\s*)?(?<from>(?<named>${STRING})(?:${ATTRIBUTES})?)`;
const CALL = String.raw`(?:(?<destructured>\{[\w$\s,:]*\})\s*=\s*)?(?<callee>require|await\s+import)\(\s*(?<called>${STRING})\s*\)`;
// Comments and strings are matched only to step over them: they may hold text like an import.
const TOKEN = new RegExp(
  `${COMMENT}|${STRING}|${TEMPLATE}|(?<![\\w$.])(?:${STATEMENT}|${CALL})`,
  'gu',
);

export function findImports(source: string): Import[] {
  return [...source.matchAll(TOKEN)].flatMap((match): Import[] => {
    const { clause = '', from, named, destructured, callee, called } = match.groups ?? {};
    const specifier = (named ?? called)?.slice(1, -1);
    if (specifier === undefined || /^type\s+[^\s,]/.test(clause)) return [];
    const span = { start: match.index, end: match.index + match[0].length, specifier };
    if (from) return [{ ...span, kind: 'statement', bindings: bindingsOf(clause), from }];
    return [{ ...span, kind: callee === 'require' ? 'require' : 'await', destructured }];
  });
}

function bindingsOf(clause: string): Binding[] {
  const [outside = '', inside = ''] = clause.replace(new RegExp(COMMENT, 'g'), ' ').split(/[{}]/);
  const entries = (list: string): string[][] =>
    list
      .split(',')
      .map((entry) => entry.replace('*', '* ').trim().split(/\s+/))
      .filter((words) => words[0] !== '');
  // `type A` and `type A as B` have an even number of words, and no value.
  const values = entries(inside).filter(({ length }) => length % 2 === 1);
  return [
    ...entries(outside).map((words) => (words[0] === '*' ? words : ['default', ...words])),
    ...values,
  ].map((words) => ({ imported: words[0] as string, local: words.at(-1) as string }));
}

/** Statements that import these bindings and no others. */
export function importing(bindings: Binding[], from: string): string {
  return bindings
    .map(({ imported, local }) => {
      if (imported === 'default') return `import ${local} from ${from};`;
      return `import ${imported === '*' ? `* as ${local}` : `{ ${imported} as ${local} }`} from ${from};`;
    })
    .join(' ');
}
