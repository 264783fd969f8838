// A suite's workers all ask the same questions about the same files. The first to find an answer
// appends it to a file in the run's cache folder, and the others read all the answers at once.

import { join } from 'node:path';
import { CACHE_VARIABLE } from '../../model/protocol.js';
import { appendFileSync, readFileSync } from './fs.js';

const notes = new Map<string, unknown>();
let notesFile: string | undefined;

/** Each suite file has its own notes, so that no worker reads those of a whole project. */
export function openNotes(suiteFile: string): void {
  const cache = process.env[CACHE_VARIABLE];
  if (!cache) return;
  notesFile = join(cache, `notes-${digest(suiteFile)}`);
  try {
    for (const [question, answer] of JSON.parse(`[${readFileSync(notesFile, 'utf8').slice(1)}]`)) {
      notes.set(question, answer);
    }
  } catch {
    // There are none yet, or another worker is halfway through writing one.
  }
}

/** The question must name all that the answer depends on. An answer of `undefined` is not kept. */
export function remember<Answer>(question: string, find: () => Answer): Answer {
  if (notes.has(question)) return notes.get(question) as Answer;
  const answer = find();
  if (answer === undefined) return answer;
  notes.set(question, answer);
  try {
    if (notesFile) appendFileSync(notesFile, `,${JSON.stringify([question, answer])}\n`);
  } catch {
    // The next worker finds the answer again.
  }
  return answer;
}

/** Two 32-bit multiplicative hashes. Loading node:crypto would cost more than the notes save. */
export function digest(text: string): string {
  let [low, high] = [0x811c9dc5, text.length];
  for (let i = 0; i < text.length; i++) {
    low = Math.imul(low ^ text.charCodeAt(i), 0x01000193);
    high = Math.imul(high ^ (high >>> 15) ^ low, 0x5bd1e995);
  }
  return `${(low >>> 0).toString(36)}-${(high >>> 0).toString(36)}`;
}
