/** Held until it is released, or until its thread or process ends. */
export interface Lock extends Disposable {
  /** The file that is locked, as an absolute path. */
  readonly path: string;
  /** Takes effect before it returns. A second call does nothing. */
  release(): void;
}

export interface WaitOptions {
  /** After this long, rejects with the code `TWINBENCH_LOCK_TIMEOUT`. The default is no limit. */
  timeoutMs?: number;
  /** Ends the wait, rejecting with the signal's reason. It does not release a lock once held. */
  signal?: AbortSignal;
}

export interface TryLockFileOptions {
  /** Admits other shared locks. The default is exclusive. */
  shared?: boolean;
  /** The first byte, 0 by default. A range may lie beyond the end of the file. */
  start?: number;
  /** In bytes. The default reaches to the end of the file, however far it grows. */
  length?: number;
}

export interface LockFileOptions extends TryLockFileOptions, WaitOptions {}

/** What a holder says of itself: safe to print, but any user could have written it. */
export interface LockHolder {
  /** `undefined`, as is the rest, if the holder left no note or its process cannot be seen. */
  pid: number | undefined;
  user?: string;
  label?: string;
  since?: Date;
}

export interface LockMutexOptions extends WaitOptions {
  /** Tells those who wait what the holder is doing. Every user of the machine can read it. */
  label?: string;
  /** Called once, if the mutex is taken and the call has to wait. */
  onWait?: (holder: LockHolder) => void;
  /** Replaces the machine-wide folder. Only callers with the same folder exclude each other. */
  dir?: string;
}
