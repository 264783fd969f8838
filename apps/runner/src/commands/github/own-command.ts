import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { StringDecoder } from 'node:string_decoder';
import { fileURLToPath } from 'node:url';
import { EXIT } from '../../model/exit-codes.js';
import { REFUSAL_VARIABLE } from '../../model/usage-error.js';
import { Printed } from '../../system/processes/printed.js';
import { supervise } from '../../system/processes/supervisor.js';

const BIN = fileURLToPath(new URL('../../../bin/twinbench.js', import.meta.url));
// A check that is told to stop saves its result and removes the base first.
const GRACE_NS = 30e9;

/** Runs twinbench as its user would. `reason` is its refusal, or else the end of its standard error. */
export function runOwnCommand(
  args: string[],
  signal?: AbortSignal,
): Promise<{ code: number; reason: string }> {
  return supervise({ signal }, async (supervisor) => {
    const refusal = join(supervisor.makeFolder(), 'refusal');
    const stderr = new Printed();
    const decoders = [new StringDecoder(), new StringDecoder()];
    const { code } = await supervisor.start({
      command: process.execPath,
      args: [BIN, ...args],
      env: { ...process.env, [REFUSAL_VARIABLE]: refusal },
      graceNs: GRACE_NS,
      onData(chunk, fd) {
        // One stream keeps the log in order, which GitHub does not across two.
        process.stdout.write(decoders[fd - 1]?.write(chunk) ?? '');
        if (fd === 2) stderr.add(chunk);
      },
    }).gone;
    const reason = existsSync(refusal) ? readFileSync(refusal, 'utf8') : stderr.tail.slice(-1_000);
    return { code: code ?? EXIT.usage, reason: reason.trim() };
  });
}
