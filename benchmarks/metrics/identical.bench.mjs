// The same code twice. It imports, compiles WASM, holds memory and allocates, so that each metric
// is well above its floor and could be called different.

const setUp = async () => {
  const { createHash } = await import('node:crypto');
  await WebAssembly.instantiate(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0));
  const held = Buffer.alloc(8e6, 1);
  createHash('md5').update(held).digest().copy(held);
  // Few objects a call, and none that last: long collections would make each trial long.
  return () => ({ at: held.indexOf(0, 7_900_000), text: held.toString('latin1', 0, 200) });
};

export default { name: 'identical', variants: { one: setUp, other: setUp } };
