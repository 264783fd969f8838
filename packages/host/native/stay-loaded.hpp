#pragma once

#include <dlfcn.h>

namespace twinbench::host {

// Node unloads an addon with the last worker thread that used it, but a signal handler stays for good.
inline void stay_loaded() {
  [[maybe_unused]] static void* const handle = [] {
    Dl_info library{};
    dladdr(reinterpret_cast<void*>(&stay_loaded), &library);
    return dlopen(library.dli_fname, RTLD_LAZY | RTLD_NODELETE);
  }();
}

}  // namespace twinbench::host
