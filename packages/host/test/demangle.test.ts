import fc from 'fast-check';
import { expect, test } from 'vitest';
import { demangle } from '../dist/sampler.js';
import { skipNative } from './addon.js';

test.skipIf(skipNative).each([
  ['_Z3addii', 'add'],
  ['_ZNK2ns3Map4findEPKc', 'ns::Map::find'],
  ['_ZN12_GLOBAL__N_14hashEv', '(anonymous namespace)::hash'],
  ['_Z3maxIjET_S0_S0_', 'max<unsigned int>'],
  ['_Z4callIPFviEEvT_', 'call<void (*)(int)>'],
  ['_ZN1AclEi', 'A::operator()'],
  ['_ZN1AltERKS_', 'A::operator<'],
  ['_ZN1AlsIiEEvT_', 'A::operator<< <int>'],
  ['_ZNK1AcvjEv', 'A::operator unsigned int'],
  ['_Znwm', 'operator new'],
  ['_ZZ3runiENKUlcE_clEc', 'run::{lambda(char)#1}::operator()'],
  ['_Z4nameB5cxx11v', 'name'],
  ['_Z3addii.isra.0.cold', 'add'],
])('the C++ symbol %s is %s', (symbol, name) => {
  expect(demangle(symbol)).toBe(name);
});

test.each([
  [
    '_ZN51_$LT$k..Table$LT$T$C$_$GT$$u20$as$u20$k..Digest$GT$6digest28_$u7b$$u7b$closure$u7d$$u7d$17h11cf73c6c0ae440dE',
    '<k::Table<T,_> as k::Digest>::digest::{{closure}}',
  ],
  ['_ZN1k4hash17he9af0397f64d019dE.llvm.123', 'k::hash'],
  ['_RNvCs1aBWwuGybLu_1ku9gre_6ka8i', 'k::größe'],
  [
    '_RNCNvXCs1aBWwuGybLu_1kINtB4_5TablehKj4_ENtB4_6Digest6digests_0B4_',
    '<k::Table<u8, 4> as k::Digest>::digest::{closure#1}',
  ],
  [
    '_RINvCs1aBWwuGybLu_1k5applyTQShFlEbINtNtCsgEmfK2I1SDS_4core6option6OptionINtNtCslNYArtu3iFV_5alloc5boxed3BoxDNtNtNtNtBB_4iter6traits8iterator8Iteratorp4ItemcEL_EEEEB2_',
    'k::apply::<(&mut [u8], fn(i32) -> bool, core::option::Option<alloc::boxed::Box<dyn core::iter::traits::iterator::Iterator<Item = char>>>)>',
  ],
])('the Rust symbol %s is %s', (symbol, name) => {
  expect(demangle(symbol)).toBe(name);
});

// "i" is how C++ mangles the type int, and "_RB_" refers to itself.
test.each([
  '',
  'i',
  'main',
  'assembly/index/fill',
  'f(int)',
  '_Z',
  '_ZN9aE',
  '_Run',
  '_RC9a',
  '_RB_',
])('"%s" is no mangled name, and is unchanged', (name) => {
  expect(demangle(name)).toBe(name);
});

test('a malformed symbol still gives a name', () => {
  const tail = fc.string({ unit: fc.constantFrom(...'NCIBEKvucs_019$'), size: 'medium' });
  fc.assert(
    fc.property(fc.constantFrom('_R', '_RINvC1a1b', '_ZN'), tail, (start, rest) => {
      expect(demangle(start + rest)).not.toBe('');
    }),
    { numRuns: 2000 },
  );
});
