// How a call gives up. WASM is built without exceptions, so there the host throws, or it traps.

#pragma once

#ifdef __wasm__

extern "C" [[noreturn]] __attribute__((import_module("host"), import_name("outOfMemory"))) void
twinbenchOutOfMemory();

#define TWINBENCH_OUT_OF_MEMORY() twinbenchOutOfMemory()
#define TWINBENCH_REFUSE(message) __builtin_trap()

#else

#include <new>
#include <stdexcept>

#define TWINBENCH_OUT_OF_MEMORY() throw std::bad_alloc()
#define TWINBENCH_REFUSE(message) throw std::invalid_argument(message)

#endif
