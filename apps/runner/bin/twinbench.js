#!/usr/bin/env node
import module from 'node:module';

// From Node 22.1. Unlike NODE_COMPILE_CACHE, this is not passed on to the workers.
module.enableCompileCache?.();
await module.createRequire(import.meta.url)('../dist/commands/bundle.cjs').finished;
