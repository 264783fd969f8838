import Module from 'node:module';

/** What a worker must be started with for hooks/internal.ts. Without it, a worker starts slower. */
export const LOADER_OPTIONS: readonly string[] =
  'registerHooks' in Module ? [] : ['--expose-internals'];

/** The options that this process was started with, from both of their sources. */
export const nodeOptions = `${process.env.NODE_OPTIONS ?? ''} ${process.execArgv.join(' ')}`;

/** Whether the user's own module hooks may be at work. */
export const mayHaveUserHooks = /(^|[\s"])--(import|(experimental[-_])?loader)\b/.test(nodeOptions);

export const hasPreload = /(^|[\s"])(-r|--require)\b/.test(nodeOptions);

export const userConditions = [
  ...nodeOptions.matchAll(/(?:^|[\s"])(?:-C|--conditions)[\s="]+([^\s"]+)/g),
].map(([, name]) => name as string);

/** The options that change what the loader finds and compiles. Each variant may have its own. */
export const loaderSettings = `${mayHaveUserHooks} ${userConditions}`;
