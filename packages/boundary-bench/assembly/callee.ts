// What the far side does with its arguments: as little as shows that they arrived.

export function add(a: f64, b: f64): f64 {
  return a + b;
}

/** The length plus one byte, whatever the length is. Past the end, the byte counts as 0. */
export function probe(start: usize, length: u32, at: u32): u32 {
  return length + (at < length ? u32(load<u8>(start + at)) : 0);
}

export function weigh(x: f64, y: f64, z: f64): f64 {
  return x + 2 * y + 3 * z;
}

export function writePoint(fields: usize, seed: f64): void {
  store<f64>(fields, seed);
  store<f64>(fields, seed + 1, 8);
  store<f64>(fields, seed + 2, 16);
}
