// Two things make an import quicker in a worker than in a user's program: Node's own resolutions
// are shared between workers, and files are read without the thread pool.

let areAllowed = true;

export function takesShortcuts(): boolean {
  return areAllowed;
}

/** For a worker whose imports are what is measured. */
export function forgoShortcuts(): void {
  areAllowed = false;
}
