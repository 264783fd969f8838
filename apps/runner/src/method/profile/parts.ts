import type { Stack, StackFrame } from '../../model/stacks.js';

// What glue code calls to make room for its arguments: wasm-bindgen's, Emscripten's and AssemblyScript's.
const WASM_GLUE =
  /^(__wbindgen_|__externref_|_?(malloc|free|realloc)$|dl(malloc|free)$|(_emscripten_)?stack_?(alloc|save|restore|get_current)$)|(^|\/)__(new|pin|unpin)$/i;
// The C++ and Rust wrappers of Node-API.
const ADDON_GLUE = /^<?(Napi|napi|napi_sys|neon|Nan)::/;

/** Which part of a call into WASM or an addon a sample fell in. All JavaScript counts as glue. */
export function partOf(stack: Stack): 'kernel' | 'crossing' | 'gc' {
  const leaf = stack.at(-1) as StackFrame;
  if (leaf.kind === 'gc') return 'gc';
  if (leaf.role === 'entry') return 'crossing';
  if (leaf.kind === 'wasm') {
    const entered = stack[stack.findLastIndex(({ kind, role }) => kind !== 'wasm' || role) + 1];
    return WASM_GLUE.test((entered as StackFrame).name) ? 'crossing' : 'kernel';
  }
  if (leaf.role !== 'addon') return 'crossing';
  // A copy in libc belongs to whichever of the addon's functions asked for it.
  const inAddon = stack.findLast(({ file }) => file?.endsWith('.node')) ?? leaf;
  return ADDON_GLUE.test(inAddon.name) ? 'crossing' : 'kernel';
}
