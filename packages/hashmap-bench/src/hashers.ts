// The build generates both backends' `hashers/choice` files from this list.

/** The kernels know a hasher by its index here, so add new ones at the end. */
export const HASHERS = [
  'identity',
  'fnv1a',
  'fx',
  'siphash13',
  'murmur3',
  'xxh64',
  'wyhash',
  'crc32c',
] as const;

export type HasherName = (typeof HASHERS)[number];
