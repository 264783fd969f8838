export interface Language {
  name: string;
  entry: string;
  /** Chooses the standard library to link. */
  driverMode: string;
  flags: string[];
  /** A program that links only if the standard library is there. */
  probe: string;
}

export const LANGUAGES: Language[] = [
  {
    name: 'C++',
    entry: 'native/wasm.cc',
    driverMode: '--driver-mode=g++',
    // WASI's C++ library is built without exceptions.
    flags: ['-std=c++17', '-fno-exceptions'],
    probe: '#include <new>\n__attribute__((export_name("f"))) int* f() { return new int; }\n',
  },
  {
    name: 'C',
    entry: 'native/wasm.c',
    driverMode: '--driver-mode=gcc',
    flags: ['-std=c17'],
    probe:
      '#include <stdlib.h>\n__attribute__((export_name("f"))) void* f(void) { return malloc(1); }\n',
  },
];
