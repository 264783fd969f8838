/** A user's pattern as tinyglobby reads it. On Windows a backslash separates folders, and escapes nothing. */
export function globPattern(typed: string): string {
  return process.platform === 'win32' ? typed.replaceAll('\\', '/') : typed;
}
