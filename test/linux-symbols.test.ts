import { expect, test } from 'vitest';
import { faultsInListing } from '../scripts/linux-symbols.mjs';

const listing = (libc, ...versions) =>
  [
    ` 0x0000000000000001 (NEEDED)             Shared library: [${libc}]`,
    ...versions.map((version) => `  0x0010:   Name: ${version}  Flags: none  Version: 2`),
  ].join('\n');

test('an addon for glibc may need only what RHEL 8 has', () => {
  const old = ['GLIBC_2.3.4', 'GLIBC_2.28', 'GLIBCXX_3.4.9', 'CXXABI_1.3.9', 'GCC_3.0'];
  const newer = ['GLIBC_2.34', 'GLIBCXX_3.4.29', 'CXXABI_1.3.13', 'GLIBC_ABI_DT_RELR', 'OMP_1.0'];
  expect(faultsInListing(listing('libc.so.6', ...old, ...newer), 'linux-x64')).toEqual(
    newer.map((version) => `needs ${version}, which RHEL 8 lacks`),
  );
});

test.each([
  ['libc.musl-x86_64.so.1', 'linux-x64-musl', []],
  ['libc.so', 'linux-x64-musl', []],
  ['libc.so.6', 'linux-x64-musl', ['is not linked against musl']],
  ['libc.musl-aarch64.so.1', 'linux-arm64', ['is not linked against glibc']],
])('%s in %s has the faults %j', (libc, target, faults) => {
  expect(faultsInListing(listing(libc), target)).toEqual(faults);
});
