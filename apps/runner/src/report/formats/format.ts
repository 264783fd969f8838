import type { CallTree } from '../../model/stacks.js';
import type { StoredResult } from '../../model/stored-result.js';
import type { CommandLine } from '../shell-line.js';
import type { Terminal } from '../terminal/layout.js';

/** What a format may know of where its text goes. Only those for people need any of it. */
export interface View {
  terminal: Terminal;
  /** By default, commands start with a bare `twinbench`. */
  commandLine?: CommandLine;
  details: boolean;
  /** The stacks that are kept beside the result, by the name of their file. */
  readCallTrees?(): Map<string, CallTree>;
  /** For what the format's reader will make of this result, but has no place to be told. */
  onNotice?(message: string): void;
}

/** Renders any result, of a run or a check, whole or not, as the full text of a file. */
export type Format = (result: StoredResult, view: View) => string | Promise<string>;
