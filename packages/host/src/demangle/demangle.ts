import { optionalAddon } from '../addon.js';
import { withoutSignature } from './cpp.js';
import { demangleRustLegacy } from './rust-legacy.js';
import { demangleRustV0 } from './rust-v0.js';

/**
 * A C++ or Rust symbol as its source names it, without parameters, return type or hash. Any other
 * name is unchanged. So is a C++ symbol on Windows or without the addon.
 */
export function demangle(name: string): string {
  if (name.startsWith('_R')) return demangleRustV0(name) || name;
  if (!name.startsWith('_Z')) return name;
  const rust = demangleRustLegacy(name);
  if (rust) return rust;
  // What follows a dot marks a part or copy of the function.
  const cpp = optionalAddon()?.demangleItanium(name.replace(/\..*/, ''));
  return cpp ? withoutSignature(cpp) : name;
}
