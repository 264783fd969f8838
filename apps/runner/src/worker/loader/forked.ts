// The main module of a forked process. Its first argument is the TypeScript file to run.

import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { openNotes } from './notes.js';
import { registerLoader } from './register.js';

const path = resolve(process.argv[2] as string);
process.argv.splice(1, 2, path);
registerLoader();
openNotes(path);
await import(pathToFileURL(path).href);
