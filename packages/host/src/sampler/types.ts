/** Samples in the same function share one frame object. */
export interface NativeFrame {
  /** Demangled, without parameter lists. A stripped library has none for most functions. */
  name: string | undefined;
  /** The file's path, or `[vdso]`. */
  library: string;
  /** The function's start, as `nm` and `addr2line` count it. */
  offset: number;
}

export interface NativeSample {
  /** On CLOCK_MONOTONIC, just after V8's own sample. */
  atNs: number;
  /** Innermost first, up to the nearest JavaScript or WASM; empty while those run. */
  frames: NativeFrame[];
  /** Such a sample has no counterpart in V8's profile. */
  otherThread?: boolean;
  /** The CPU time that another thread's sample stands for. */
  cpuNs?: number;
}

export interface NativeSampler {
  /** Quick. The function that it returns does the slow part, and gives the samples in order. */
  stop(): () => NativeSample[];
}
