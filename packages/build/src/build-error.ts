/** A failure that its message explains in full, so the command prints no stack trace for it. */
export class BuildError extends Error {
  override readonly name = 'BuildError';
}

/** A compiler was found but could not be set up. The code is not at fault, so the build is skipped. */
export class SetupError extends Error {}
