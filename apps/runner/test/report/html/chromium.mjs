import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** The browser that `TWINBENCH_CHROMIUM` names, or else the first on PATH. */
export const CHROMIUM =
  process.env.TWINBENCH_CHROMIUM ||
  NAMES.flatMap((name) =>
    (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)),
  ).find((path) => existsSync(path));

export function launch() {
  if (!CHROMIUM)
    throw new Error('There is no chromium on PATH. Install it, or set TWINBENCH_CHROMIUM.');
  return chromium.launch({ executablePath: CHROMIUM, args: ['--disable-gpu', '--disable-quic'] });
}
