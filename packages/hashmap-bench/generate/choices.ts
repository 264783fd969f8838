// The text of native/hashers/choice.hpp and its twin, assembly/hashers/choice.ts.

const NOTICE =
  '// Generated from HASHERS in src/hashers.ts, by generate/. The build overwrites it.';

type Lines = (hasher: { name: string; type: string; index: number }) => string;

function forEach(names: readonly string[], lines: Lines): string {
  const typeOf = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);
  return names.map((name, index) => lines({ name, type: typeOf(name), index })).join('\n');
}

export function nativeChoice(names: readonly string[]): string {
  const include: Lines = ({ name }) => `#include "${name}.hpp"`;
  const branch: Lines = ({ type, index }) =>
    `    case ${index}: return use(keyed<${type}>(k0, k1));`;
  return `${NOTICE}

#pragma once

#include "../failure.hpp"
#include "keyed.hpp"

${forEach(names.toSorted(), include)}

namespace twinbench::hashmap {

constexpr uint32_t HASHER_COUNT = ${names.length};

[[noreturn]] TWINBENCH_NOINLINE inline void refuseUnknownHasher() {
  TWINBENCH_REFUSE("Unknown hasher index. Use an index into HASHERS.");
}

/** Calls \`use\` with a keyed hasher. Throws unless \`hasher\` is an index into HASHERS. */
template <class Use>
auto withHasher(uint32_t hasher, uint64_t k0, uint64_t k1, Use use) {
  switch (hasher) {
${forEach(names, branch)}
    default: refuseUnknownHasher();
  }
}

}  // namespace twinbench::hashmap
`;
}

export function assemblyChoice(names: readonly string[]): string {
  const include: Lines = ({ name, type }) => `import { ${type} } from './${name}';`;
  const prepare: Lines = ({ type, index }) =>
    `  if (isDefined(${type}.prepare)) if (hasher === ${index}) return ${type}.prepare(k0);`;
  const branch: Lines = ({ type, index }) =>
    `    case ${index}:\n      return use.run<${type}>(a, b);`;
  return `${NOTICE}

${forEach(names.toSorted(), include)}

/**
 * Returns what to store as \`k0\`. Every user of a hasher must call it first, because a hasher's
 * static \`prepare\`, if it has one, does the work of its twin's constructor.
 */
export function prepareHasher(hasher: u32, k0: u64): u64 {
${forEach(names, prepare)}
  return k0;
}

/**
 * Calls \`use.run<Hasher>(a, b)\`. Traps unless \`hasher\` is an index into HASHERS.
 *
 * AssemblyScript cannot pass a type to a callback, so \`Use\` is a class with a generic method.
 * If the class has no fields, \`use\` can be the address 0.
 */
export function withHasher<Use, A, B>(hasher: u32, use: Use, a: A, b: B): u64 {
  switch (hasher) {
${forEach(names, branch)}
    default:
      return unreachable();
  }
}
`;
}
