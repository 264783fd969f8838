#pragma once

#include <dlfcn.h>
#include <link.h>

#include <vector>

#include "handler.hpp"

namespace twinbench::host::sampler {

struct Library {
  // What the loader added to the addresses in the file.
  uintptr_t bias = 0;
  uintptr_t start = 0;
  uintptr_t eh_frame_hdr = 0;
  Range code;
};

// One entry for each executable segment, those of the program and the vDSO too.
inline std::vector<Library> loaded_libraries() {
  std::vector<Library> all;
  const auto add = [](dl_phdr_info* info, size_t, void* out) {
    Library library;
    library.bias = info->dlpi_addr;
    std::vector<Range> segments;
    for (size_t i = 0; i < info->dlpi_phnum; ++i) {
      const auto& header = info->dlpi_phdr[i];
      const uintptr_t start = library.bias + header.p_vaddr;
      if (header.p_type == PT_GNU_EH_FRAME) library.eh_frame_hdr = start;
      if (header.p_type != PT_LOAD) continue;
      if (!library.start) library.start = start;
      if (header.p_flags & PF_X) segments.push_back({start, start + header.p_memsz});
    }
    for (const Range& segment : segments) {
      library.code = segment;
      static_cast<std::vector<Library>*>(out)->push_back(library);
    }
    return 0;
  };
  dl_iterate_phdr(add, &all);
  return all;
}

// V8's builtins lie in Node's own file, but belong to JavaScript. These are V8's public
// Isolate::GetCurrent and GetEmbeddedCodeRange, found by name so that one addon suits every Node.
inline Range v8_builtins() {
  void* current = dlsym(RTLD_DEFAULT, "_ZN2v87Isolate10GetCurrentEv");
  void* range = dlsym(RTLD_DEFAULT, "_ZN2v87Isolate20GetEmbeddedCodeRangeEPPKvPm");
  if (!current || !range) return {};
  const void* start = nullptr;
  size_t bytes = 0;
  void* isolate = reinterpret_cast<void* (*)()>(current)();
  reinterpret_cast<void (*)(void*, const void**, size_t*)>(range)(isolate, &start, &bytes);
  return {reinterpret_cast<uintptr_t>(start), reinterpret_cast<uintptr_t>(start) + bytes};
}

}  // namespace twinbench::host::sampler
