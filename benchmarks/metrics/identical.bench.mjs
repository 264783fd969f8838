// The same code twice. It imports, compiles WASM, holds memory and allocates, so that each metric
// is well above its floor and could be called different.

const setUp = async () => {
  const { createHash } = await import('node:crypto');
  await WebAssembly.instantiate(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0));
  const rows = Array.from({ length: 50_000 }, (_, id) => ({ id, name: `row ${id}` }));
  const text = JSON.stringify(rows.slice(0, 100));
  return () =>
    createHash('md5').update(text).digest().length + JSON.parse(text).length + rows.length;
};

export default { name: 'identical', variants: { one: setUp, other: setUp } };
