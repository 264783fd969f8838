import * as z from '../vendor/zod.js';
import { type OptionEntry, percentage } from './options.js';

/** What only `check` takes. The library has none of these. */
export const CHECK_OPTIONS = {
  base: {
    schema: z.string('must be a git ref such as "origin/main", or "npm:NAME@VERSION"').optional(),
    flag: '--base <ref>',
    help: 'the branch, tag or commit to compare with, or npm:NAME@VERSION',
  },
  baseDir: {
    oneOff: true,
    schema: z.string('must be a folder').optional(),
    flag: '--base-dir <folder>',
    help: 'compare with a copy of the project that is ready to run',
  },
  prepare: {
    schema: z.string('must be a command, or "" for none').optional(),
    flag: '--prepare <command>',
    help: "what makes the base ready to run (default: its package manager's install and build)",
  },
  cache: {
    schema: z.boolean('must be true or false').optional(),
    flag: '--no-cache',
    help: 'prepare afresh, and keep nothing for later runs',
  },
  share: {
    schema: z.array(z.string('must be a path or a pattern'), 'must be a list of paths').optional(),
    flag: '--share <pattern>',
    help: "helpers or data of the suites, for the base to use the working tree's; repeat it",
  },
  thresholds: {
    schema: z
      .record(z.string(), percentage, 'must be an object, such as { "parse": 5 }')
      .optional(),
  },
} satisfies Record<string, OptionEntry>;
