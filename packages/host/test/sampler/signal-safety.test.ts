import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { skipNative } from '../addon.js';
import { scratch } from './child.js';

const HANDLER = fileURLToPath(new URL('../../native/sampler/handler.hpp', import.meta.url));
const dir = scratch();

// The first three are on POSIX's list of async-signal-safe functions. The others are a bare
// system call and errno's address.
const SAFE = ['clock_gettime', 'memcpy', 'pthread_self', 'syscall', '__errno_location'];
// What compilers add: a stack check, checked copies, atomics and tables.
const COMPILERS = /^(__stack_chk_|__memcpy_chk|__aarch64_|_GLOBAL_OFFSET_TABLE_|__gxx_personality)/;

// Compiled alone, the handlers' object file imports all that they can reach, V8's handler aside.
test.skipIf(skipNative)('the signal handlers call only what is safe in a signal', () => {
  const object = join(dir, 'handlers.o');
  const input = `#include "${HANDLER}"
    using namespace twinbench::host::sampler;
    Handler handlers[] = {on_v8_signal, on_timer_signal};
    void* state[] = {&active, &v8_handler};`;
  execFileSync('c++', ['-std=c++17', '-O3', '-fPIC', '-c', '-xc++', '-', '-o', object], { input });
  const imports = execFileSync('nm', ['-u', object], { encoding: 'utf8' }).match(/\S+$/gm);
  expect(imports).toContain('clock_gettime');
  expect(imports.filter((name) => !SAFE.includes(name) && !COMPILERS.test(name))).toEqual([]);
});
