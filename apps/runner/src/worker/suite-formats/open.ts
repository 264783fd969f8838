import { type Tool, toolsOf } from '../../system/benchmark-tools.js';
import { shareBytecode } from '../loader/bytecode.js';
import { openNotes, remember } from '../loader/notes.js';

/** Readies the loader for a file, and gives the other tools that it was written for, if any. */
export function openSuiteFile(file: string): Tool[] {
  openNotes(file);
  shareBytecode();
  // Node keeps a file's source map only if they are on while it loads.
  process.setSourceMapsEnabled(true);
  return remember(`tools ${file}`, () => toolsOf(file));
}
