/** Bad options or input. Its message names the cause and the way out; the command exits 2. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}

/** Names a file in which the command also leaves such a message, for a program that started it. */
export const REFUSAL_VARIABLE = 'TWINBENCH_REFUSAL_FILE';
