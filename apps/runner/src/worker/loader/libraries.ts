// Each is loaded on first use. Only a worker that finds no answer in the run's cache needs them.

import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

export const esbuild = (): typeof import('esbuild') => require('esbuild');
export const babelParser = (): typeof import('@babel/parser') => require('@babel/parser');
export const getTsconfig = (): typeof import('get-tsconfig') => require('get-tsconfig');
export const oxcResolver = (): typeof import('oxc-resolver') => require('oxc-resolver');
export const tinyglobby = (): typeof import('tinyglobby') => require('tinyglobby');
