/** The files that a rule from GCC's or Clang's `-MMD` depends on, with make's escapes undone. */
export function parseDepfile(rule: string): string[] {
  const list = rule.slice(rule.indexOf(':') + 1).replaceAll('\\\n', ' ');
  const names = list.match(/(?:\\ |\S)+/g) ?? [];
  return names.map((name) => name.replace(/\\([ #])|\$(\$)/g, '$1$2'));
}
