// A result's stacks, as `.cpuprofile` files in a folder beside it. DevTools and speedscope open them.

import { createHash } from 'node:crypto';
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { FunctionName } from '../model/schema/profile.js';
import { type CallTree, functionKey, type Stack } from '../model/stacks.js';
import type { StoredResult } from '../model/stored-result.js';
import { writeAtomically } from './atomic-write.js';

const OUR_NAME = /^[\w.-]*-[\da-f]{8}\.cpuprofile$/;

interface ProfileNode {
  id: number;
  callFrame: {
    functionName: string;
    scriptId: string;
    url: string;
    lineNumber: number;
    columnNumber: number;
  };
  hitCount: number;
  children: number[];
  /** Ours. Other readers pass over it. */
  kind: FunctionName['kind'];
}

export function profileFolder(resultPath: string): string {
  return `${resultPath.replace(/\.json$/i, '')}.profiles`;
}

export function toCpuProfile(stacks: Stack[], intervalUs: number): string {
  const nodes: ProfileNode[] = [];
  const add = ({ name, kind, file = '', line = 0 }: FunctionName): ProfileNode => {
    const callFrame = {
      functionName: name,
      scriptId: '0',
      url: file,
      lineNumber: line - 1,
      columnNumber: -1,
    };
    return nodes[
      nodes.push({ id: nodes.length + 1, callFrame, hitCount: 0, children: [], kind }) - 1
    ] as ProfileNode;
  };
  const root = add({ name: '(root)', kind: 'js' });
  const children = new Map<string, ProfileNode>();
  const childOf = (parent: ProfileNode, frame: FunctionName): ProfileNode => {
    const key = `${parent.id} ${functionKey(frame)}`;
    if (!children.has(key))
      parent.children.push((children.set(key, add(frame)).get(key) as ProfileNode).id);
    return children.get(key) as ProfileNode;
  };
  const leaves = new Map([...new Set(stacks)].map((stack) => [stack, stack.reduce(childOf, root)]));
  const samples = stacks.map((stack) => {
    const leaf = leaves.get(stack) as ProfileNode;
    leaf.hitCount++;
    return leaf.id;
  });
  const timeDeltas = samples.map(() => intervalUs);
  return JSON.stringify({
    nodes,
    startTime: 0,
    endTime: intervalUs * (samples.length + 1),
    samples,
    timeDeltas,
  });
}

/** Gives the file's name. Its digest keeps a result from being shown with another run's stacks. */
export function saveProfile(resultPath: string, label: string, text: string): string {
  const digest = createHash('sha256').update(text).digest('hex').slice(0, 8);
  const words = label.replace(/[^\w]+/g, '-').replace(/^-|-$/g, '');
  const name = `${words.slice(-80) || 'profile'}-${digest}.cpuprofile`;
  mkdirSync(profileFolder(resultPath), { recursive: true });
  writeAtomically(join(profileFolder(resultPath), name), text);
  return name;
}

/** Those of the result that this one has replaced. Any other file stays. */
export function removeOldProfiles(resultPath: string): void {
  const folder = profileFolder(resultPath);
  for (const name of existsSync(folder) ? readdirSync(folder) : [])
    if (OUR_NAME.test(name)) rmSync(join(folder, name));
}

function fileNames({ cases }: StoredResult): string[] {
  return cases
    .flatMap(({ variants }) => variants)
    .flatMap((one) => (one.status === 'ok' && one.profile?.file) || [])
    .filter((name) => name === basename(name));
}

export function copyProfiles(result: StoredResult, fromResult: string, toResult: string): void {
  for (const name of fileNames(result)) {
    const source = join(profileFolder(fromResult), name);
    if (!existsSync(source)) continue;
    mkdirSync(profileFolder(toResult), { recursive: true });
    copyFileSync(source, join(profileFolder(toResult), name));
  }
}

/** By file name, with times in samples. One that is gone or damaged is left out. */
export function readCallTrees(result: StoredResult, resultPath: string): Map<string, CallTree> {
  return new Map(
    fileNames(result).flatMap((name): [string, CallTree][] => {
      try {
        const text = readFileSync(join(profileFolder(resultPath), name), 'utf8');
        return [[name, toCallTree(JSON.parse(text).nodes)]];
      } catch {
        return [];
      }
    }),
  );
}

function toCallTree(nodes: ProfileNode[]): CallTree {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const build = (id: number): CallTree => {
    const { callFrame, kind, hitCount, children: ids } = byId.get(id) as ProfileNode;
    // Each is used once, so that a damaged file cannot make a loop.
    byId.delete(id);
    const children = ids.map(build);
    return {
      name: String(callFrame.functionName),
      kind,
      file: callFrame.url || undefined,
      line: callFrame.lineNumber + 1 || undefined,
      ns: children.reduce((total, { ns }) => total + ns, hitCount),
      children,
    };
  };
  return build((nodes[0] as ProfileNode).id);
}
